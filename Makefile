# `make help` lists the targets. The work beyond compiling is done in scripts/.

BUILD ?= build
CFLAGS ?= -O2 -g

# What each target reads. Any other variable on the command line gets a note, since make itself
# takes a misspelt one without a word. A make that runs this one may pass down variables of its own.
READ_BY_ALL := BUILD JOBS CC AR CFLAGS CPPFLAGS LDFLAGS PATH TMPDIR PKG_CONFIG_PATH
READ_BY_sim := IN OUT SIZE PRESET ARGS VIDSCALE_RTL
READ_BY_waves := $(READ_BY_sim) DISPLAY
READ_BY_test := TEST_SEED TEST_ONLY TEST_TIMEOUT
READ_BY_test-full := $(READ_BY_test)
READ_BY_synth := PRESET TARGET ARGS
READ_BY_timing := PRESET
READ_BY_board := BOARD SIZE
READ_BY_bench := PHOTOS PRESET
READ_BY_mutants := ARGS TEST_SEED
READ_BY_install := PREFIX DESTDIR
GIVEN := $(foreach name,$(.VARIABLES),$(if $(filter command,$(origin $(name))),$(name)))
UNREAD := $(filter-out $(READ_BY_ALL) $(foreach goal,$(MAKECMDGOALS),$(READ_BY_$(goal))),$(GIVEN))
ifeq ($(MAKELEVEL),0)
$(foreach name,$(sort $(UNREAD)), \
    $(warning note: $(name) is not a variable of 'make $(or $(MAKECMDGOALS),all)'; see 'make help'))
endif

# A user's values reach the scripts through the environment alone, so that they stay text.
# An empty MAKEOVERRIDES keeps them from the make that Verilator starts.
USER_VALUES := IN OUT SIZE PRESET ARGS TARGET BOARD PHOTOS PREFIX DESTDIR JOBS
$(foreach name,$(USER_VALUES),$(eval override $(name) := $$(value $(name))))
export BUILD $(USER_VALUES)
MAKEOVERRIDES :=

# In `make -j setup sim`, all else waits for the packages. For the same reason pkg-config runs
# inside the recipes, and not when this file is read.
AFTER_SETUP := $(filter setup,$(MAKECMDGOALS))

shell_word = '$(subst ','\'',$1)'
c_string = $(call shell_word,"$(subst ",\",$(subst \,\\,$1))")

override JOBS := $(or $(JOBS),$(shell nproc))
ifeq ($(shell printf %s $(call shell_word,$(JOBS)) | grep -x '[1-9][0-9]*'),)
$(error JOBS must be a whole number from 1, not '$(JOBS)')
endif

# Compile on every core, unless the goals depend on their order, as in `make clean all` and
# `make lint test`. A -j on the command line, or of a make that runs this one, overrides that.
ACTIONS := $(filter-out setup all $(BUILD)/%,$(MAKECMDGOALS))
ifeq ($(MAKELEVEL)$(filter clean,$(ACTIONS))$(word 2,$(ACTIONS)),0)
MAKEFLAGS += --jobs=$(JOBS)
endif

PATHS := -DVIDSCALE_ROOT=$(call c_string,$(CURDIR)) \
         -DVIDSCALE_BUILD=$(call c_string,$(abspath $(BUILD)))
C_OPTIONS = -std=c11 -Wall -Wextra -Werror -Itb_c -D_XOPEN_SOURCE=700 $(PATHS) \
            $$(pkg-config --cflags libpng | sed 's/-I/-isystem /g') $(CPPFLAGS)
LIBS = $$(pkg-config --libs libpng) -lm
SANITIZE := -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

LIBRARY_SOURCES := $(wildcard tb_c/model/*.c tb_c/driver/*.c tb_c/binding/*.c)
# Every folder of tb_c but those of the programs, and the harness, which the bench compiles itself.
BENCH_SOURCES := $(filter-out $(addprefix tb_c/,cli/% tests/% fuzz/% bench/harness/%), \
                              $(wildcard tb_c/*/*.c tb_c/*/*/*.c tb_c/*/*/*/*.c))
COMMAND_SOURCES := $(filter-out tb_c/cli/tools/%,$(wildcard tb_c/cli/*.c tb_c/cli/*/*.c))
TOOL_SOURCES := $(wildcard tb_c/cli/tools/*.c)
TEST_SOURCES := $(wildcard tb_c/tests/*/test_*.c)
TEST_HELPERS := $(wildcard tb_c/tests/support/*.c)
FUZZ_HELPERS := tb_c/fuzz/fuzz.c tb_c/cli/options.c tb_c/cli/numbers.c $(wildcard tb_c/cli/options/*.c)

plain = $(patsubst tb_c/%.c,$(BUILD)/obj/%.o,$1)
sanitized = $(patsubst tb_c/%.c,$(BUILD)/sanitized/%.o,$1)
fuzzed = $(patsubst tb_c/%.c,$(BUILD)/fuzzed/%.o,$1)

COMMAND := $(BUILD)/bin/vidscale
LIBRARY := $(BUILD)/lib/libvidscale.a
# Programs that are linked with it hold its structs, so its number must rise when one of those grows.
SHARED_LIBRARY := $(BUILD)/lib/libvidscale.so.0
TOOLS := $(patsubst tb_c/cli/tools/%.c,$(BUILD)/tools/%,$(TOOL_SOURCES))
TESTS := $(patsubst %.c,$(BUILD)/tests/%,$(notdir $(TEST_SOURCES)))
FUZZERS := $(patsubst tb_c/%.c,$(BUILD)/%,$(wildcard tb_c/fuzz/fuzz_*.c))
SCRIPT_TESTS := scripts/test/test_released.sh scripts/test/test_install.sh scripts/test/test_describe.sh \
                scripts/test/test_manual.sh scripts/test/test_layout.sh scripts/test/test_schedule.sh
FULL_SCRIPT_TESTS := scripts/formal.sh scripts/test/test_from_scratch.sh scripts/test/test_packages.sh \
                     scripts/test/test_guides.sh scripts/test/test_boards.sh scripts/test/test_vendors.sh \
                     scripts/test/test_bindings.sh scripts/test/test_hosts.sh

# These start first, the longest at the front, so that no core is left waiting at the end.
SLOW_TESTS := $(addprefix $(BUILD)/tests/test_,rtl_pictures axis_grid rtl_grid axis_control \
                rtl_elaboration axis_cells cli_blocks cli_live rtl_stream bench_cache axis_pictures rtl_malformed)
ORDERED_TESTS := $(SLOW_TESTS) $(filter-out $(SLOW_TESTS),$(TESTS))
EVERYDAY_TESTS := $(filter-out %/test_axis_cells %/test_cli_blocks $(BUILD)/tests/test_stages_% \
                              %/test_fixed_stages %/test_fixed_fit $(BUILD)/tests/test_display_full_% \
                              %/test_boards_pins,$(ORDERED_TESTS))

.PHONY: all setup sim waves test test-full formal lint synth timing board litex bench fuzz mutants install dist clean help FORCE
.DELETE_ON_ERROR:
.SECONDARY:

all: $(COMMAND) $(LIBRARY) $(SHARED_LIBRARY) ## build the vidscale command and the C library (the default)

setup: ## install the tools and libraries that are missing
	@scripts/setup.sh

sim: $(COMMAND) $(TOOLS) ## scale a picture in the RTL and check it [IN= OUT= SIZE= PRESET= ARGS=]
	@scripts/sim.sh

waves: $(COMMAND) $(TOOLS) ## the same, then open the waveforms in GTKWave
	@scripts/sim.sh --waves

test: all $(EVERYDAY_TESTS)
test: ## run the everyday tests
	@scripts/test/test.sh everyday $(SCRIPT_TESTS) $(EVERYDAY_TESTS)

test-full: all $(TESTS)
test-full: ## run those and the long ones, and check the line coverage
	@scripts/test/coverage.sh scripts/test/test.sh full $(FULL_SCRIPT_TESTS) $(SCRIPT_TESTS) \
	    scripts/test/test_cocotb.sh scripts/test/test_grey_area.sh scripts/test/test_gates.sh $(ORDERED_TESTS) \
	    scripts/test/test_camera.sh

formal: $(AFTER_SETUP) ## prove the control of the core, its stages, the registers and the tops
	@scripts/formal.sh

lint: $(AFTER_SETUP) ## check the RTL, the C and the scripts
	@scripts/lint.sh $(C_OPTIONS)

synth: $(if $(ARGS),$(BUILD)/tools/synth_params)
synth: $(AFTER_SETUP) ## count cells and measure the clock rate [PRESET= TARGET=xc7|ice40|up5k|ecp5|gowin ARGS="--param N=V"]
	@scripts/synth/synth_table.sh

timing: $(AFTER_SETUP) ## place the builds of sim/placed.txt, and fail if one misses its clock rate [PRESET=]
	@scripts/synth/timing.sh

board: $(AFTER_SETUP) ## make a bitstream that shows a test card [BOARD=ulx3s|tang_nano_20k, and for a ULX3S SIZE=12F|25F|45F|85F]
	@scripts/board/board.sh

litex: $(LIBRARY) ## run the driver on a VexRiscv in a LiteX SoC, in Verilator, and check its frames
	@scripts/litex.sh

bench: $(COMMAND) $(TOOLS) ## measure picture quality beside ffmpeg, clocks and simulation speed [PHOTOS=folder]
	@scripts/bench.sh

fuzz: $(COMMAND) $(TOOLS) $(FUZZERS) ## run each parser under libFuzzer for 30 CPU seconds
	@scripts/test/fuzz.sh $(FUZZERS)

mutants: $(AFTER_SETUP) ## see how many one-line changes to the RTL the tests catch [ARGS="COUNT PATTERN"]
	@scripts/mutants/mutants.sh

install: all ## install the command, the RTL, the C library and the Python module [PREFIX=/usr/local DESTDIR=]
	@scripts/package/install.sh

dist: ## pack the sources into a tarball in the build folder
	@scripts/package/dist.sh

clean: ## delete all that was built
	rm -rf $(BUILD)

help: ## print this list
	@sed -n 's/^\([a-z-]*\):.*## /\1|/p' Makefile | awk -F'|' \
	    '{ printf "make %-10s %s\n", $$1, substr($$0, length($$1) + 2) }'

define compile
@mkdir -p $(@D)
@echo "  CC  $@"
@$(CC) $(C_OPTIONS) $(CFLAGS) $1 -MMD -MP -c $< -o $@
endef

define archive
@mkdir -p $(@D)
@rm -f $@
@$(AR) rcs $@ $^
endef

define link
@mkdir -p $(@D)
@echo "  LD  $@"
@$(CC) $(CFLAGS) $(LDFLAGS) $^ $1 $(LIBS) -o $@
endef

# Changes only when the options do, as when the checkout has moved.
$(BUILD)/options: FORCE | $(AFTER_SETUP)
	@pkg-config --exists libpng || { echo "libpng is missing: run 'make setup'" >&2; exit 2; }
	@mkdir -p $(@D)
	@options=$(call shell_word,$(CC) $(C_OPTIONS) $(CFLAGS) $(LDFLAGS)); \
	    printf '%s\n' "$$options" | cmp -s - $@ || printf '%s\n' "$$options" > $@

$(BUILD)/obj/%.o: tb_c/%.c $(BUILD)/options
	$(call compile,-fPIC)

$(BUILD)/sanitized/%.o: tb_c/%.c $(BUILD)/options
	$(call compile,$(SANITIZE))

$(LIBRARY): $(call plain,$(LIBRARY_SOURCES))
	$(archive)

$(SHARED_LIBRARY): $(call plain,$(LIBRARY_SOURCES))
	@mkdir -p $(@D)
	@scripts/package/exports.sh > $(BUILD)/obj/exports.txt
	@echo "  LD  $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(@F),--version-script,$(BUILD)/obj/exports.txt \
	    $^ -lm -o $@

$(BUILD)/obj/bench.a: $(call plain,$(BENCH_SOURCES))
	$(archive)

$(BUILD)/sanitized/bench.a: $(call sanitized,$(BENCH_SOURCES) $(TEST_HELPERS))
	$(archive)

$(COMMAND): $(call plain,$(COMMAND_SOURCES)) $(BUILD)/obj/bench.a
	$(link)

$(BUILD)/sanitized/vidscale: $(call sanitized,$(COMMAND_SOURCES)) $(BUILD)/sanitized/bench.a
	$(call link,$(SANITIZE))

$(BUILD)/tools/%: $(BUILD)/obj/cli/tools/%.o $(BUILD)/obj/cli/numbers.o $(BUILD)/obj/bench.a
	$(link)

# A test program is named for its source alone, whichever folder that is in.
test_object = $(call sanitized,$(filter %/$1.c,$(TEST_SOURCES)))
.SECONDEXPANSION:
$(TESTS): $(BUILD)/tests/%: $$(call test_object,$$*) $(BUILD)/sanitized/bench.a
	$(call link,$(SANITIZE) $$(pkg-config --libs cmocka))

# Only clang has libFuzzer.
$(BUILD)/fuzzed/%.o: private override CC = clang
$(FUZZERS): private override CC = clang

$(BUILD)/fuzzed/%.o: tb_c/%.c $(BUILD)/options
	$(call compile,$(SANITIZE) -fsanitize=fuzzer-no-link)

$(BUILD)/fuzzed/bench.a: $(call fuzzed,$(BENCH_SOURCES) $(FUZZ_HELPERS))
	$(archive)

$(FUZZERS): $(BUILD)/fuzz/%: $(BUILD)/fuzzed/fuzz/%.o $(BUILD)/fuzzed/bench.a
	$(call link,$(SANITIZE) -fsanitize=fuzzer)

$(TESTS): | $(COMMAND) $(BUILD)/sanitized/vidscale $(TOOLS)

-include $(wildcard $(foreach kind,obj sanitized fuzzed, \
                      $(addprefix $(BUILD)/$(kind)/,*/*.d */*/*.d */*/*/*.d)))
