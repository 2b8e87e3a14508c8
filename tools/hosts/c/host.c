#define _DEFAULT_SOURCE
#include "host.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <time.h>
#include <wasm.h>

enum { MAX_ARGS = 10, WASI_IO_ERROR = 29 };

static wasm_exporttype_vec_t export_types;
static wasm_extern_vec_t exports;

void host_fail(const char* what, const char* why) {
    fprintf(stderr, "%s: %s\n", what, why);
    exit(1);
}

static bool is_named(const wasm_name_t* name, const char* wanted) {
    return name->size == strlen(wanted) && !memcmp(name->data, wanted, name->size);
}

static size_t find_export(const char* name) {
    size_t index = 0;
    while (!is_named(wasm_exporttype_name(export_types.data[index]), name)) {
        if (++index == exports.size) host_fail(name, "the module has no such export");
    }
    return index;
}

void* host_memory(address at) {
    return wasm_memory_data(wasm_extern_as_memory(exports.data[find_export("memory")])) + at;
}

static int64_t call_unchecked(const char* name, const int64_t* args, size_t count) {
    size_t index = find_export(name);
    const wasm_func_t* function = wasm_extern_as_func(exports.data[index]);
    const wasm_valtype_vec_t* types =
        wasm_functype_params(wasm_externtype_as_functype_const(wasm_exporttype_type(export_types.data[index])));
    if (count != types->size) host_fail(name, "wrong number of arguments");
    wasm_val_t values[MAX_ARGS], result = {0};
    for (size_t i = 0; i < count; i++) values[i] = (wasm_val_t){wasm_valtype_kind(types->data[i]), {.i64 = args[i]}};
    wasm_val_vec_t results = {wasm_func_result_arity(function), &result};
    if (wasm_func_call(function, &(wasm_val_vec_t){count, values}, &results)) host_fail(name, "trapped");
    return result.kind == WASM_I64 ? result.of.i64 : result.of.i32;
}

int64_t host_call(const char* name, const int64_t* args, size_t count) {
    int64_t result = call_unchecked(name, args, count);
    address error = call_unchecked("covey_last_error", NULL, 0);
    if (error) host_fail(name, host_memory(error));
    return result;
}

address host_put(const void* data, size_t size) {
    address block = call_unchecked("malloc", &(int64_t){size}, 1);
    if (!block) host_fail("malloc", "no room");
    memcpy(host_memory(block), data, size);
    return block;
}

static wasm_byte_vec_t read_file(const char* path) {
    FILE* file = fopen(path, "rb");
    if (!file || fseek(file, 0, SEEK_END)) host_fail(path, "cannot be read");
    size_t size = ftell(file);
    char* data = malloc(size + 1);
    rewind(file);
    if (!data || fread(data, 1, size, file) != size) host_fail(path, "cannot be read");
    fclose(file);
    return (wasm_byte_vec_t){size, data};
}

address host_put_file(const char* path, size_t* size) {
    wasm_byte_vec_t file = read_file(path);
    address block = host_put(file.data, *size = file.size);
    free(file.data);
    return block;
}

static wasm_trap_t* random_get(const wasm_val_vec_t* args, wasm_val_vec_t* results) {
    int failed = getentropy(host_memory(args->data[0].of.i32), args->data[1].of.i32);
    results->data[0] = (wasm_val_t){WASM_I32, {.i32 = failed ? WASI_IO_ERROR : 0}};
    return NULL;
}

static wasm_trap_t* clock_time_get(const wasm_val_vec_t* args, wasm_val_vec_t* results) {
    *AT(uint64_t, args->data[2].of.i32) = (uint64_t)time(NULL) * 1000000000;
    results->data[0] = (wasm_val_t){WASM_I32, {.i32 = 0}};
    return NULL;
}

void host_start(const char* wasm_path) {
    wasm_store_t* store = wasm_store_new(wasm_engine_new());
    wasm_byte_vec_t bytes = read_file(wasm_path);
    wasm_module_t* module = wasm_module_new(store, &bytes);
    if (!module) host_fail(wasm_path, "is not WebAssembly");
    free(bytes.data);

    wasm_importtype_vec_t wanted;
    wasm_extern_t* imports[2];
    wasm_module_imports(module, &wanted);
    if (wanted.size != 2) host_fail(wasm_path, "is not covey.wasm");
    for (size_t i = 0; i < wanted.size; i++) {
        const wasm_functype_t* type = wasm_externtype_as_functype_const(wasm_importtype_type(wanted.data[i]));
        bool is_random = is_named(wasm_importtype_name(wanted.data[i]), "random_get");
        imports[i] = wasm_func_as_extern(wasm_func_new(store, type, is_random ? random_get : clock_time_get));
    }
    wasm_trap_t* trap = NULL;
    wasm_instance_t* instance = wasm_instance_new(store, module, &(wasm_extern_vec_t){2, imports}, &trap);
    if (!instance) host_fail(wasm_path, "cannot be instantiated");
    wasm_module_exports(module, &export_types);
    wasm_instance_exports(instance, &exports);
    call_unchecked("_initialize", NULL, 0);
}
