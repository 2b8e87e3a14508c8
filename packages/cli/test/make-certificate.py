# Writes a key, and a self-signed certificate for localhost that ends in three days.
import sys
from OpenSSL import crypto

key = crypto.PKey()
key.generate_key(crypto.TYPE_RSA, 2048)
certificate = crypto.X509()
certificate.get_subject().CN = "localhost"
certificate.set_issuer(certificate.get_subject())
certificate.gmtime_adj_notBefore(-3600)
certificate.gmtime_adj_notAfter(3 * 86400)
certificate.set_pubkey(key)
certificate.sign(key, "sha256")
with open(sys.argv[1], "wb") as file:
    file.write(crypto.dump_privatekey(crypto.FILETYPE_PEM, key) + crypto.dump_certificate(crypto.FILETYPE_PEM, certificate))
