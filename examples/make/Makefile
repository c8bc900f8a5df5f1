# Certifies each Standard ML program in this folder, and compiles it only if that succeeds.
# A program is an .sml file here, or an .mlb file whose sources are in other folders.
TYPECERT ?= typecert
TYPECERT_CHECK ?= typecert-check
POLYC ?= polyc

PROGRAMS := $(basename $(wildcard *.sml *.mlb))

all: $(PROGRAMS)

$(PROGRAMS): %: %.cert
	$(POLYC) -o $@ $*.load

define certify
$(TYPECERT) certify $< -o $@ --dialect polyml --depfile $*.d --poly-loader $*.load --quiet
$(TYPECERT_CHECK) $@ --width 40
endef

%.cert: %.mlb
	$(certify)

%.cert: %.sml
	$(certify)

# Each certificate also depends on every file that its program read.
-include $(PROGRAMS:=.d)

clean:
	rm -f $(PROGRAMS) $(PROGRAMS:=.cert) $(PROGRAMS:=.d) $(PROGRAMS:=.load)

.PHONY: all clean
.DELETE_ON_ERROR:
