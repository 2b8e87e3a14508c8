/** Whether a URL is on this machine, where plain HTTP is safe. */
export const isLoopback = ({ hostname }: URL): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);
