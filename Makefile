# The front door. CMake does the building.
BUILD ?= build
WERROR ?= OFF
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CONFIGURE = $(MAKE) --no-print-directory configure
BOARD_PARAMETERS = SENSOR BAUD TRIGGERED BAR_LEVEL SOS_TOGGLES SOS_LEVEL
export PATH := $(PATH):$(CURDIR)/.tools/bin

.PHONY: all run waves test bench speed lint analyse formal fuzz exhaustive faults format generate synth bitstream flash clean help configure

all: configure ## Build the program, build/eanupc
	@cmake --build $(BUILD) --parallel $(JOBS) --target eanupc

run: all ## Decode an example through RTL and model in lockstep
	$(BUILD)/eanupc decode --engine both examples/book.png

waves: all ## Decode a file and show the core's signals in GTKWave (FILE=examples/book.png OPTIONS="--config small")
	@scripts/setup.sh waves
	@rm -f $(BUILD)/waves.fst
	@$(BUILD)/eanupc decode --engine both $(OPTIONS) --fst $(BUILD)/waves.fst -- "$${FILE:-examples/book.png}" || \
		test -f $(BUILD)/waves.fst
	gtkwave $(BUILD)/waves.fst $(BUILD)/waves.gtkw

test: ## Build and run the tests
	@$(CONFIGURE) NEEDS="test waves bench generate package"
	@cmake --build $(BUILD) --parallel $(JOBS)
	@cd $(BUILD) && ctest --parallel $(JOBS) --output-on-failure --no-tests=error

bench: ## Compare the core with zxing-cpp and ZBar (PHOTOS=FOLDER, which has a truth.tsv)
	@$(CONFIGURE) NEEDS=bench
	@cmake --build $(BUILD) --parallel $(JOBS) --target eanupc_bench
	@$(BUILD)/sim/eanupc_bench "$$PHOTOS"

speed: configure ## Print clocks a second of the model, the Verilated RTL and lockstep
	@cmake --build $(BUILD) --parallel $(JOBS) --target eanupc_speed
	@$(BUILD)/sim/speed/eanupc_speed

lint: ## Run Verilator -Wall, shellcheck, ruff, mypy, clang-format and clang-tidy
	@$(CONFIGURE) NEEDS="lint bench generate"
	@JOBS=$(JOBS) scripts/lint.sh $(BUILD)

analyse: ## Run clang's static analyser on the C and C++
	@$(CONFIGURE) NEEDS="lint bench"
	@JOBS=$(JOBS) scripts/tidy.sh $(BUILD) '--checks=-*,clang-analyzer-core.*,clang-analyzer-cplusplus.*'

formal: ## Run the proofs (PROOFS=quick, or names from tb/formal)
	@scripts/setup.sh formal
	@JOBS=$(JOBS) scripts/formal.sh $(BUILD)/formal $(PROOFS)

fuzz: ## Fuzz each parser under ASan and UBSan (SECONDS_EACH=120 TARGETS="table vcd ...")
	@scripts/setup.sh build fuzz
	@cmake -S . -B $(BUILD)/fuzz -G Ninja --log-level=WARNING -DCMAKE_CXX_COMPILER=clang++ -DEANUPC_FUZZ=ON
	@cmake --build $(BUILD)/fuzz --parallel $(JOBS) --target eanupc_fuzz
	@scripts/fuzz.sh $(BUILD)/fuzz $(or $(SECONDS_EACH),120) $(TARGETS)

exhaustive: ## Read every UPC-E and add-on, and many changed digits and symbols at the limits of their tolerances
faults: ## Reset the core on every clock of a symbol
exhaustive faults: configure
	@cmake --build $(BUILD) --parallel $(JOBS) --target eanupc_campaigns
	@$(BUILD)/tb/campaign/eanupc_campaigns --durations yes '[$@]'

format: ## Format the C++
	@scripts/setup.sh lint
	@find model sim tb scripts examples include/eanupc.h \( -name '*.cpp' -o -name '*.[ch]' \) -exec clang-format -i {} +

generate: ## Make the register files, the pattern ROM and the lists of RTL afresh, after a change to their sources
	@scripts/setup.sh generate
	@$(CONFIGURE)
	@cmake --build $(BUILD) --target eanupc_pattern_rom
	@$(BUILD)/eanupc_pattern_rom >$(BUILD)/pattern_rom.v && mv $(BUILD)/pattern_rom.v rtl/matcher/eanupc_pattern_rom.v
	@.tools/bin/python -B scripts/generate

synth: ## Print area and Fmax, and write build/synth/report.json (SEEDS="1 2 3" DESIGNS="small:hx8k ...")
	@scripts/setup.sh ice40 $(if $(filter %:ecp5,$(or $(DESIGNS),all:ecp5)),ecp5)
	@JOBS=$(JOBS) scripts/synth.sh $(BUILD)/synth $(DESIGNS)

bitstream: ## Build a scanner (BOARD=icebreaker|ulx3s|arty_a7 SENSOR=ccd|laser); see docs/boards.md
	@scripts/setup.sh $(if $(filter icebreaker,$(BOARD)),ice40) $(if $(filter ulx3s,$(BOARD)),ecp5)
	@scripts/bitstream.sh "$(BOARD)" "$(BUILD)/boards/$(BOARD)" $(foreach each,$(BOARD_PARAMETERS),$(if $($(each)),$(each)=$($(each))))

flash: ## Write the latest bitstream for BOARD to its flash memory, with openFPGALoader
	@scripts/flash.sh "$(BOARD)" "$(BUILD)/boards/$(BOARD)"

clean: ## Remove all that was built
	rm -rf $(BUILD)

help: ## List these targets. Each installs what it lacks, on Debian 12
	@awk -F ':.*## ' 'NF == 2 && !/^\t/ { printf "  make %-11s%s\n", $$1, $$2 }' Makefile

configure:
	@scripts/setup.sh build $(NEEDS)
	@cmake -S . -B $(BUILD) $(if $(wildcard $(BUILD)/CMakeCache.txt),,-G Ninja) --log-level=WARNING \
		-DEANUPC_BUILD_TESTS=ON -DEANUPC_WARNINGS_AS_ERRORS=$(WERROR)
