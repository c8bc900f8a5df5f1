# Certifies each Standard ML program in this folder, and compiles it only if that succeeds.
TYPECERT ?= typecert
TYPECERT_CHECK ?= typecert-check
POLYC ?= polyc

PROGRAMS := $(basename $(wildcard *.sml))

all: $(PROGRAMS)

$(PROGRAMS): %: %.sml %.cert
	$(POLYC) -o $@ $<

%.cert: %.sml
	$(TYPECERT) certify $< -o $@ --quiet
	$(TYPECERT_CHECK) $@ --width 40

clean:
	rm -f $(PROGRAMS) $(PROGRAMS:=.cert)

.PHONY: all clean
.DELETE_ON_ERROR:
