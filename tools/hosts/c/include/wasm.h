/* The few declarations of the standard WebAssembly C API that host.c uses, for a runtime that comes as a bare shared
 * library. With a runtime's own wasm.h, leave this one off the include path. */
#include <stddef.h>
#include <stdint.h>

typedef struct wasm_engine_t wasm_engine_t;
typedef struct wasm_store_t wasm_store_t;
typedef struct wasm_module_t wasm_module_t;
typedef struct wasm_instance_t wasm_instance_t;
typedef struct wasm_extern_t wasm_extern_t;
typedef struct wasm_func_t wasm_func_t;
typedef struct wasm_memory_t wasm_memory_t;
typedef struct wasm_trap_t wasm_trap_t;
typedef struct wasm_importtype_t wasm_importtype_t;
typedef struct wasm_exporttype_t wasm_exporttype_t;
typedef struct wasm_externtype_t wasm_externtype_t;
typedef struct wasm_functype_t wasm_functype_t;
typedef struct wasm_valtype_t wasm_valtype_t;

enum { WASM_I32, WASM_I64 };
typedef struct { uint8_t kind; union { int32_t i32; int64_t i64; } of; } wasm_val_t;

typedef struct { size_t size; char* data; } wasm_byte_vec_t, wasm_name_t;
typedef struct { size_t size; wasm_val_t* data; } wasm_val_vec_t;
typedef struct { size_t size; wasm_valtype_t** data; } wasm_valtype_vec_t;
typedef struct { size_t size; wasm_extern_t** data; } wasm_extern_vec_t;
typedef struct { size_t size; wasm_importtype_t** data; } wasm_importtype_vec_t;
typedef struct { size_t size; wasm_exporttype_t** data; } wasm_exporttype_vec_t;

typedef wasm_trap_t* (*wasm_func_callback_t)(const wasm_val_vec_t*, wasm_val_vec_t*);

wasm_engine_t* wasm_engine_new(void);
wasm_store_t* wasm_store_new(wasm_engine_t*);
wasm_module_t* wasm_module_new(wasm_store_t*, const wasm_byte_vec_t*);
void wasm_module_imports(const wasm_module_t*, wasm_importtype_vec_t*);
void wasm_module_exports(const wasm_module_t*, wasm_exporttype_vec_t*);
const wasm_name_t* wasm_importtype_name(const wasm_importtype_t*);
const wasm_name_t* wasm_exporttype_name(const wasm_exporttype_t*);
const wasm_externtype_t* wasm_importtype_type(const wasm_importtype_t*);
const wasm_externtype_t* wasm_exporttype_type(const wasm_exporttype_t*);
const wasm_functype_t* wasm_externtype_as_functype_const(const wasm_externtype_t*);
const wasm_valtype_vec_t* wasm_functype_params(const wasm_functype_t*);
uint8_t wasm_valtype_kind(const wasm_valtype_t*);
wasm_instance_t* wasm_instance_new(wasm_store_t*, const wasm_module_t*, const wasm_extern_vec_t*, wasm_trap_t**);
void wasm_instance_exports(const wasm_instance_t*, wasm_extern_vec_t*);
wasm_func_t* wasm_func_new(wasm_store_t*, const wasm_functype_t*, wasm_func_callback_t);
size_t wasm_func_result_arity(const wasm_func_t*);
wasm_trap_t* wasm_func_call(const wasm_func_t*, const wasm_val_vec_t*, wasm_val_vec_t*);
wasm_extern_t* wasm_func_as_extern(wasm_func_t*);
wasm_func_t* wasm_extern_as_func(wasm_extern_t*);
wasm_memory_t* wasm_extern_as_memory(wasm_extern_t*);
char* wasm_memory_data(wasm_memory_t*);
