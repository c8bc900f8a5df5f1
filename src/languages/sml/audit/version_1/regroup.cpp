#include "src/languages/sml/audit/version_1/regroup.hpp"

#include "src/support/stack.hpp"

namespace typecert::sml::version_1 {
namespace {

void regroup(SigExp& signature) {
  const Nested nested;
  for (SigExp& inner : signature.inner) regroup(inner);
  std::vector<Spec> specs;
  for (Spec& spec : signature.specs) {
    for (SigBind& structure : spec.structures) regroup(structure.signature);
    if (spec.after_and) {
      specs.back().types.push_back(std::move(spec.types[0]));
    } else {
      specs.push_back(std::move(spec));
    }
  }
  signature.specs = std::move(specs);
}

void regroup(StrDec& dec);

void regroup(StrExp& structure) {
  const Nested nested;
  for (StrDec& dec : structure.decs) regroup(dec);
  for (StrExp& inner : structure.inner) regroup(inner);
  regroup(structure.signature);
}

void regroup(StrDec& dec) {
  const Nested nested;
  for (StrBind& bind : dec.structures) regroup(bind.structure);
  for (StrDec& inner : dec.hidden) regroup(inner);
  for (StrDec& inner : dec.body) regroup(inner);
}

}  // namespace

void regroup(std::vector<TopDec>& decs) {
  for (TopDec& dec : decs) {
    regroup(dec.strdec);
    for (SigBind& bind : dec.signatures) regroup(bind.signature);
    for (FunBind& bind : dec.functors) {
      regroup(bind.signature);
      regroup(bind.body);
    }
  }
}

}  // namespace typecert::sml::version_1
