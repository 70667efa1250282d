# Speed and memory. Each program is the simulator on one model.

.PHONY: bench bench-designs

BENCH := $(BUILD)/bench
SHAPES := counter ripple enable game wizard beside objects history layers snake
BENCH_SIMS := $(addprefix $(BENCH)/,counter xterm-fast xterm-stock xterm-large serial-fast serial-stock)

$(BENCH)/counter: $(call bench_model,sync_counter+fast)
$(BENCH)/xterm-fast: $(call model,xterm,640x480@60,fast)
$(BENCH)/xterm-stock: $(call model,xterm,640x480@60,stock)
$(BENCH)/xterm-large: $(call model,xterm,1920x1080@60,fast)
$(BENCH)/serial-fast: $(call model,xterm_serial,640x480@60,fast,3000000)
$(BENCH)/serial-stock: $(call model,xterm_serial,640x480@60,stock,3000000)
$(BENCH_SIMS): private PKGS = $(SIM_PKGS)
$(BENCH_SIMS): $(SIM_OBJECTS) $(HARNESS)
	$(link)

# Users' designs, which speed.mk names.
SHAPE_PROGRAMS := $(addprefix $(BENCH)/designs/,$(SHAPES:%=%+fast) $(SHAPES:%=%+stock))
$(SHAPE_PROGRAMS): private PKGS = $(HARNESS_PKGS)
$(SHAPE_PROGRAMS): $(BENCH)/designs/%: $(call objects,tb/bench/pixels.c) $(HARNESS) $(BUILD)/models/design+%/model.a
	$(link)

bench-designs: $(SHAPE_PROGRAMS) | need-bench
	@tb/bench/designs.sh $(BENCH)/designs $(SHAPES)

bench: $(BENCH_SIMS) $(SHAPE_PROGRAMS) $(BUILD)/convert | need-bench
	@tb/bench/simulator.sh $(BENCH)
	@tb/bench/designs.sh $(BENCH)/designs $(SHAPES)
	@tb/bench/convert.sh
