SHUFGEN := $(shell pkg-config --variable=shufgen shufgen)
ifeq ($(SHUFGEN),)
$(error install shufgen, or set PKG_CONFIG_PATH or SHUFGEN)
endif

roll: roll.o die.o
roll.o die.o: die.h

# A pattern rule with two targets runs once for both, even under make -j.
%.c %.h: %.txt $(SHUFGEN)
	$(SHUFGEN) --generators $< -o $*.c --header $*.h

.SECONDARY: die.c
