/* One instance of covey.wasm, in any runtime that has the standard WebAssembly C API. */
#include <covey.h>

/* An offset into the module's memory. */
typedef uint32_t address;

void host_start(const char* wasm_path);
void host_fail(const char* what, const char* why);
int64_t host_call(const char* name, const int64_t* args, size_t count);
void* host_memory(address at);
/* Copies bytes, or a file, into a block from the module's malloc. */
address host_put(const void* data, size_t size);
address host_put_file(const char* path, size_t* size);

/* Calls a function of covey.h, and exits if it fails. A name that the header lacks does not compile. */
#define CALL(name, ...) \
    ((void)sizeof(&name), host_call(#name, (int64_t[]){__VA_ARGS__}, sizeof((int64_t[]){__VA_ARGS__}) / sizeof(int64_t)))

/* Good until the next call, which may move the memory. */
#define AT(type, at) ((type*)host_memory(at))
