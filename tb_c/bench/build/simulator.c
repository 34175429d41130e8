/* The steps to a simulator: the harness, a run-time library or plug-in, and the design's image. */
#include "simulator.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "contents.h"
#include "design/top.h"
#include "macros.h"
#include "os/folder.h"

/* One preparation of a simulator. */
typedef struct {
    const rtl_design *design;
    const bench_job *job;
    const char *waves;
    const char *cache;
    file_path folder; /* where the tools run */
    char shell[64];   /* the name of the module around the design */
    cache_name harness;
    recipe verilog;   /* the macros, the shell and all of the RTL */
    cache_name list;  /* of the files that the design contains */
    recipe contained; /* those files, hashed together with the tools */
    bool announced;
    vidscale_error *error;
} workshop;

/* The C that runs inside a simulator is all that is in these folders of tb_c, or one folder
 * further down. It may also include the headers that lie directly in bench. */
static const char *const harness_folders[] = {"model", "driver", "design", "bench/check",
                                              "bench/tops"};

/* Verilator takes longer to give its version than a short simulation takes to run, so a process
 * remembers what each tool said under each PATH. Two questions that share a slot are asked again.
 */
static bool note_version(workshop *shop, recipe *build, const char *tool, const char *option) {
    static struct {
        uint64_t question;
        cache_name answer;
    } known[64];
    const char *path = getenv("PATH");
    recipe question = {0};
    recipe_note(&question, tool);
    recipe_note(&question, path != NULL ? path : "");
    const size_t slot = question.hash % (sizeof known / sizeof *known);
    if (known[slot].question != question.hash) {
        command line = {0};
        recipe answer = {0};
        COMMAND_ADD(&line, tool, option);
        if (!process_run(&line, &shop->folder, shop->error) ||
            !recipe_add_file(&answer, shop->folder.text, PROCESS_LOG, PROCESS_LOG, shop->error)) {
            return false;
        }
        known[slot].question = question.hash;
        known[slot].answer = recipe_name(&answer, tool, "");
        recipe_free(&answer);
    }
    recipe_note(build, known[slot].answer.text);
    return true;
}

/* Tells the user, once, why there is a wait. */
static void announce(workshop *shop) {
    if (!shop->announced && shop->job->building != NULL) {
        shop->job->building(shop->job->context);
    }
    shop->announced = true;
}

/* Runs `line`, which makes `product`, and stores that as `name`. */
static bool make(workshop *shop, const recipe *build, const command *line, const char *product,
                 const cache_name *name) {
    announce(shop);
    return recipe_unpack(build, &shop->folder, shop->error) &&
           process_run(line, &shop->folder, shop->error) &&
           cache_store(name, &shop->folder, product, shop->error);
}

/* The same, unless the cache has it, or gets it from another process that is making it now. */
static bool make_once(workshop *shop, const recipe *build, const command *line, const char *product,
                      const cache_name *name) {
    cache_lock(name);
    const bool done = cache_has(name) || make(shop, build, line, product, name);
    cache_unlock(name);
    return done;
}

static bool add_harness_sources(const workshop *shop, recipe *build) {
    file_path base;
    bool done = path_join(&base, places_find().root, "tb_c", shop->error) &&
                recipe_add_matches(build, base.text, "bench", "*.h", shop->error) &&
                recipe_add_matches(build, base.text, "bench/harness", "harness.[ch]", shop->error);
    for (size_t i = 0; done && i < sizeof harness_folders / sizeof *harness_folders; i++) {
        done = recipe_add_below(build, base.text, harness_folders[i], "*.[ch]", shop->error);
    }
    return done;
}

/* The bench and the model as one object, which both simulators link. */
static bool prepare_harness(workshop *shop) {
    recipe build = {0};
    command line = {0};
    bool done = note_version(shop, &build, "cc", "--version") && add_harness_sources(shop, &build);
    COMMAND_ADD(&line, "cc", "-std=c11", "-D_XOPEN_SOURCE=700", "-O2", "-fPIC",
                "-fvisibility=hidden", "-I.", "-r", "-nostdlib", "-o", "harness.o");
    recipe_list(&build, "*.c", &line);
    recipe_note_command(&build, &line);
    shop->harness = recipe_name(&build, "harness", ".o");
    done = done && make_once(shop, &build, &line, "harness.o", &shop->harness);
    recipe_free(&build);
    return done;
}

/* Reads the Verilog, and names the list of the design's files. That name depends on the parameters
 * and on which files there are, but not on their text, so it outlasts an edit. */
static bool read_verilog(workshop *shop, uint64_t tool_hash) {
    const program_places places = places_find();
    char shell_file[sizeof shop->shell + sizeof "sim/shells/.sv"];
    snprintf(shell_file, sizeof shell_file, "sim/shells/%s.sv", shop->shell);
    recipe *all = &shop->verilog;
    all->hash = tool_hash;
    bool done = macros_add(all, shop->design, shop->waves, shop->error);
    recipe names = {.hash = all->hash};
    done = done && recipe_add_matches(all, places.root, "sim/shells", "*_link.sv", shop->error) &&
           recipe_add_file(all, places.root, shell_file, shell_file, shop->error) &&
           recipe_add_tree(all, places.rtl, "*.v", shop->error);
    for (const recipe_file *file = all->files; file != NULL; file = file->next) {
        recipe_note(&names, file->name);
    }
    shop->list = recipe_name(&names, "contents", ".txt");
    return done;
}

/* Picks the files that the stored list names, and names the image after them. */
static bool name_image(workshop *shop, uint64_t tool_hash, cache_name *image) {
    recipe_free(&shop->contained);
    shop->contained.hash = tool_hash;
    const bool done = contents_add(&shop->contained, &shop->verilog, &shop->list, shop->error);
    *image = recipe_name(&shop->contained, shop->design->top->name,
                         shop->job->simulator == BENCH_ICARUS ? ".vvp" : "");
    return done;
}

static bool has_image(workshop *shop, uint64_t tool_hash, cache_name *image) {
    return cache_has(&shop->list) && name_image(shop, tool_hash, image) && cache_has(image);
}

#define ICARUS_OUTPUT "simulator.vvp"
/* The shell's name follows these, and then the files. */
#define ICARUS_WORDS "iverilog", "-g2005", "-o", ICARUS_OUTPUT, "-s"

static bool compile_in_icarus(workshop *shop) {
    command line = {0};
    COMMAND_ADD(&line, ICARUS_WORDS, shop->shell);
    recipe_list(&shop->verilog, "*", &line);
    return recipe_unpack(&shop->verilog, &shop->folder, shop->error) &&
           process_run(&line, &shop->folder, shop->error);
}

/* Every file of a Verilated build includes this first.
 *
 * Most of a design's C++ runs once, to fill the ROMs and settle the logic, and Verilator marks that
 * as cold. Leaving it unoptimized halves the time to build.
 *
 * Verilator's own vl_fatal flushes the waves. When writing them is what has failed, as on a full
 * disk, it waits for ever on a lock that it holds itself. This one only reports and stops.
 *
 * Verilator counts each run of a line with an atomic addition, which would take most of a long
 * simulation's time. The coverage asks only whether a line ran, so a plain store does as well. The
 * one header of the run-time library that needs the real addition is read first. */
#define PRELUDE_HEADER "prelude.h"
static const char prelude[] =
    "#include \"verilatedos.h\"\n"
    "#undef VL_ATTR_COLD\n"
    "#define VL_ATTR_COLD __attribute__((cold, optimize(\"O0\")))\n"
    "#include <stdio.h>\n"
    "#include <stdlib.h>\n"
    "#define VL_USER_FATAL\n"
    "__attribute__((weak))\n"
    "void vl_fatal(const char *file, int line, const char *, const char *message) {\n"
    "    printf(\"%%Error: %s:%d: %s\\n\", file, line, message);\n"
    "    fflush(stdout);\n"
    "    abort();\n"
    "}\n"
    "#if VM_COVERAGE\n"
    "#include \"verilated_threads.h\"\n"
    "#define fetch_add store\n"
    "#endif\n";

static bool make_with_cached_runtime(workshop *shop, command *line, const cache_name *runtime,
                                     const cache_name *image) {
    COMMAND_ADD(line, "-LDFLAGS", "runtime.a", "-LDFLAGS", "-lz", "-MAKEFLAGS", "VM_GLOBAL_FAST=");
    return recipe_add_file(&shop->contained, shop->cache, runtime->text, "obj_dir/runtime.a",
                           shop->error) &&
           make(shop, &shop->contained, line, "obj_dir/simulator", image);
}

/* Verilator's run-time library takes longer to compile than a design does, so the first build
 * leaves it in the cache for the rest. */
static bool make_and_keep_runtime(workshop *shop, const command *line, const cache_name *runtime,
                                  const cache_name *image) {
    recipe objects = {0};
    command archive = {0};
    bool done =
        make(shop, &shop->contained, line, "obj_dir/simulator", image) &&
        recipe_add_matches(&objects, shop->folder.text, "obj_dir", "verilated*.o", shop->error);
    COMMAND_ADD(&archive, "ar", "rcs", "runtime.a");
    recipe_list(&objects, "*", &archive);
    done = done && make(shop, &objects, &archive, "runtime.a", runtime);
    recipe_free(&objects);
    return done;
}

static bool make_verilated(workshop *shop, command *line, const cache_name *runtime,
                           const cache_name *image) {
    recipe *build = &shop->contained;
    recipe_list(build, "*", line);
    COMMAND_ADD(line, "-LDFLAGS", "harness.o");
    if (!recipe_add_file(build, shop->cache, shop->harness.text, "obj_dir/harness.o",
                         shop->error) ||
        !recipe_add_text(build, "obj_dir/" PRELUDE_HEADER, prelude, shop->error)) {
        return false;
    }
    cache_lock(runtime);
    const bool is_first = !cache_has(runtime);
    const bool first_done = is_first && make_and_keep_runtime(shop, line, runtime, image);
    cache_unlock(runtime);
    return is_first ? first_done : make_with_cached_runtime(shop, line, runtime, image);
}

/* If Icarus cannot compile the design, Verilator gets all the files and has the last word. */
static bool list_and_verilate(workshop *shop, uint64_t tool_hash, command *line,
                              const cache_name *runtime, cache_name *image) {
    const char *compiled = compile_in_icarus(shop) ? ICARUS_OUTPUT : NULL;
    return contents_store(&shop->list, &shop->folder, compiled, shop->error) &&
           name_image(shop, tool_hash, image) &&
           (cache_has(image) || make_verilated(shop, line, runtime, image));
}

static bool prepare_verilator(workshop *shop, simulator *prepared) {
    recipe tools = {0};
    command line = {0};
    COMMAND_ADD(&line, "verilator", "--binary", "-j", "0", "-O3", "--x-assign", "unique",
                "--x-initial", "unique", "-Wno-fatal", "-Wno-lint", "-Wno-style", "--output-split",
                "0", "--prefix", "Vshell", "-o", "simulator", "-MAKEFLAGS", "OPT_FAST=-O1",
                "-MAKEFLAGS", "OPT_GLOBAL=-O1", "-CFLAGS", ("-include " PRELUDE_HEADER));
    /* Even with no splitting asked for, a design with constant tables is compiled file by file.
     * Each then reads the C++ headers again, which takes longer than all of the design's code. */
    COMMAND_ADD(&line, "-MAKEFLAGS", "VM_PARALLEL_BUILDS=0");
    /* Unrolled, the loops that fill the ROMs would be most of the code. */
    COMMAND_ADD(&line, "--unroll-stmts", "1500");
    if (shop->waves != NULL) {
        COMMAND_ADD(&line, strcmp(shop->waves, WAVES_FST) == 0 ? "--trace-fst" : "--trace");
    }
    if (places_find().coverage != NULL) {
        COMMAND_ADD(&line, "--coverage-line", "-DBENCH_COVERAGE");
    }
    bool done = note_version(shop, &tools, "verilator", "--version") &&
                note_version(shop, &tools, "c++", "--version");
    recipe_note_command(&tools, &line);
    recipe_note(&tools, prelude);
    const cache_name runtime = recipe_name(&tools, "verilator", ".a");

    COMMAND_ADD(&line, "--top-module", shop->shell);
    recipe_note(&tools, shop->harness.text);
    done = done && read_verilog(shop, tools.hash);
    if (done) {
        cache_lock(&shop->list);
        done = has_image(shop, tools.hash, &prepared->image) ||
               list_and_verilate(shop, tools.hash, &line, &runtime, &prepared->image);
        cache_unlock(&shop->list);
    }

    /* Verilator wants a seed from 1 to INT32_MAX. */
    snprintf(prepared->seed_option, sizeof prepared->seed_option, "+verilator+seed+%" PRIu64,
             shop->job->seed % (INT32_MAX - 1) + 1);
    COMMAND_ADD(&prepared->start, prepared->path.text, "+verilator+rand+reset+2",
                prepared->seed_option);
    return done;
}

static bool prepare_plugin(workshop *shop, uint64_t tool_hash, cache_name *plugin) {
    recipe build = {.hash = tool_hash};
    command line = {0};
    COMMAND_ADD(&line, "iverilog-vpi", "--name=bench", "-I.", "vpi.c", "harness.o", "-lm");
    recipe_note_command(&build, &line);
    const char *root = places_find().root;
    bool done = add_harness_sources(shop, &build) &&
                recipe_add_file(&build, root, "tb_c/bench/harness/vpi.c", "vpi.c", shop->error) &&
                recipe_add_file(&build, shop->cache, shop->harness.text, "harness.o", shop->error);
    *plugin = recipe_name(&build, "bench", ".vpi");
    done = done && make_once(shop, &build, &line, "bench.vpi", plugin);
    recipe_free(&build);
    return done;
}

static bool make_icarus_image(workshop *shop, uint64_t tool_hash, cache_name *image) {
    announce(shop);
    return compile_in_icarus(shop) &&
           contents_store(&shop->list, &shop->folder, ICARUS_OUTPUT, shop->error) &&
           name_image(shop, tool_hash, image) &&
           cache_store(image, &shop->folder, ICARUS_OUTPUT, shop->error);
}

static bool prepare_icarus(workshop *shop, simulator *prepared) {
    recipe tools = {0};
    command line = {0};
    cache_name plugin;
    bool done = note_version(shop, &tools, "vvp", "-V") &&
                prepare_plugin(shop, tools.hash, &plugin) &&
                path_join(&prepared->plugin_path, "..", plugin.text, shop->error);
    COMMAND_ADD(&line, ICARUS_WORDS, shop->shell);
    recipe_note_command(&tools, &line);
    done = done && read_verilog(shop, tools.hash);
    if (done) {
        cache_lock(&shop->list);
        done = has_image(shop, tools.hash, &prepared->image) ||
               make_icarus_image(shop, tools.hash, &prepared->image);
        cache_unlock(&shop->list);
    }

    COMMAND_ADD(&prepared->start, "vvp", "-n", "-m", prepared->plugin_path.text,
                prepared->path.text);
    if (shop->waves != NULL && strcmp(shop->waves, WAVES_FST) == 0) {
        COMMAND_ADD(&prepared->start, "-fst");
    }
    return done;
}

bool simulator_prepare(simulator *prepared, const rtl_design *design, const bench_job *job,
                       const char *waves, vidscale_error *error) {
    const program_places places = places_find();
    workshop shop = {
        .design = design, .job = job, .waves = waves, .cache = places.cache, .error = error};
    snprintf(shop.shell, sizeof shop.shell, "%s_shell", design->top->name);
    *prepared = (simulator){0};
    if (!folder_make_temporary(&shop.folder, folder_for_scratch(), error)) {
        return false;
    }
    const bool done = prepare_harness(&shop) &&
                      (job->simulator == BENCH_ICARUS ? prepare_icarus(&shop, prepared)
                                                      : prepare_verilator(&shop, prepared)) &&
                      path_join(&prepared->path, "..", prepared->image.text, error);
    recipe_free(&shop.verilog);
    recipe_free(&shop.contained);
    folder_remove(&shop.folder);
    return done;
}
