#include "src/languages/sml/audit/version_1/terms.hpp"

#include <array>
#include <charconv>

#include "src/support/stack.hpp"

namespace typecert::sml::version_1 {
namespace {

Error unknown_form() {
  return {Status::Rejected, "the program has a form that version 1 of the rules lacks"};
}

/// The two constructors of a sequence.
struct ListSort {
  ConstructorId nil, cons;
};

/// The constructors of syntax.rules, looked up once.
struct Syntax {
  const Calculus& calculus;

  [[nodiscard]] ConstructorId find(std::string_view name) const {
    return calculus.constructor(name);
  }
  [[nodiscard]] ListSort list(const std::string& sort) const {
    return {find(sort + "_nil"), find(sort + "_cons")};
  }

  ConstructorId id = find("Id"), dot = find("Dot"), index = find("Index"), field = find("Field");
  ConstructorId int_lit = find("IntLit"), large_lit = find("LargeLit"), word_lit = find("WordLit"),
                real_lit = find("RealLit"), char_lit = find("CharLit"),
                string_lit = find("StringLit");
  ConstructorId ty_var = find("TyVar"), ty_record = find("TyRecord"), ty_con = find("TyCon"),
                ty_arrow = find("TyArrow"), ty_field = find("TyField"),
                no_argument = find("NoArgument"), of = find("Of");
  ConstructorId p_wild = find("PWild"), p_const = find("PConst"), p_id = find("PId"),
                p_record = find("PRecord"), p_flexible = find("PFlexible"), p_con = find("PCon"),
                p_typed = find("PTyped"), p_layered = find("PLayered"),
                pat_field = find("PatField");
  ConstructorId e_const = find("EConst"), e_id = find("EId"), e_record = find("ERecord"),
                e_let = find("ELet"), e_app = find("EApp"), e_typed = find("ETyped"),
                e_handle = find("EHandle"), e_raise = find("ERaise"), e_fn = find("EFn"),
                e_case = find("ECase"), e_if = find("EIf");
  ConstructorId typbind = find("Typbind"), conbind = find("Conbind"), datbind = find("Datbind"),
                new_exception = find("NewException"), same_exception = find("SameException");
  ConstructorId d_val = find("DVal"), d_type = find("DType"), d_datatype = find("DDatatype"),
                d_replicate = find("DReplicate"), d_abstype = find("DAbstype"),
                d_exception = find("DException"), d_local = find("DLocal"), d_open = find("DOpen");
  ConstructorId valdesc = find("Valdesc"), typdesc = find("Typdesc"), sig = find("Sig"),
                sig_id = find("SigId"), where = find("Where");
  ConstructorId s_val = find("SVal"), s_type = find("SType"), s_eqtype = find("SEqtype"),
                s_abbreviation = find("SAbbreviation"), s_datatype = find("SDatatype"),
                s_replicate = find("SReplicate"), s_exception = find("SException"),
                s_structure = find("SStructure"), s_include = find("SInclude"),
                s_share_types = find("SShareTypes"), s_share_structures = find("SShareStructures");
  ConstructorId str_struct = find("Struct"), str_id = find("StrId"),
                transparent = find("Transparent"), opaque = find("Opaque"), apply = find("Apply"),
                str_let = find("StrLet"), core = find("Core"), structure = find("Structure"),
                str_local = find("StrLocal");
  ConstructorId funbind = find("Funbind"), strdec = find("Strdec"), signature = find("Signature"),
                functor = find("Functor"), program = find("Program");

  ListSort names = list("names"), longids = list("longids"), tyrow = list("tyrow"),
           patrow = list("patrow"), typbinds = list("typbinds"), conbinds = list("conbinds"),
           datbinds = list("datbinds"), exbinds = list("exbinds"), decs = list("decs"),
           valdescs = list("valdescs"), typdescs = list("typdescs"), specs = list("specs"),
           strdecs = list("strdecs"), funbinds = list("funbinds"), topdecs = list("topdecs");
  ListSort tyexps = {find("NoTyexps"), find("MoreTyexps")},
           exprow = {find("NoFields"), find("ExpField")}, arms = {find("NoArms"), find("Arm")},
           valbinds = {find("NoValbinds"), find("Valbind")},
           strdescs = {find("NoStrdescs"), find("Strdesc")},
           strbinds = {find("NoStrbinds"), find("Strbind")};
};

/// Arguments are written in braces throughout, which fixes their order, and so that of the sites.
class Translator {
 public:
  Translator(Builder& builder, const IsLarge& is_large)
      : terms_(builder.terms()), is_{builder.calculus()}, is_large_(is_large) {}

  TermId term(const Program& program) {
    return make(is_.program, {list(is_.topdecs, program.library), list(is_.topdecs, program.user)});
  }

 private:
  TermId make(ConstructorId constructor, std::initializer_list<TermId> arguments = {}) {
    return terms_.make(constructor, TermSpan(arguments.begin(), arguments.size()));
  }
  TermId site() { return terms_.make_integer(sites_++); }
  TermId string(const std::string& text) { return terms_.make_string(text); }
  TermId integer(const std::string& decimal) {
    std::int64_t value = 0;
    const auto read = std::from_chars(decimal.data(), decimal.data() + decimal.size(), value);
    return read.ec == std::errc{} ? terms_.make_integer(value)
                                  : terms_.make_integer(mpz_class(decimal, 10));
  }

  /// A sequence of `count` items. `item(i)` gives the arguments of a cell that come before its
  /// tail.
  template <class Item>
  TermId sequence(ListSort sort, std::size_t count, const Item& item) {
    constexpr std::size_t width = std::tuple_size_v<decltype(item(0))>;
    const std::size_t base = pending_.size();
    for (std::size_t i = 0; i < count; ++i) {
      for (const TermId argument : item(i)) pending_.push_back(argument);
    }
    TermId rest = make(sort.nil);
    while (pending_.size() > base) {
      pending_.push_back(rest);
      rest = terms_.make(sort.cons, TermSpan(pending_).last(width + 1));
      pending_.resize(pending_.size() - width - 1);
    }
    return rest;
  }
  template <class Phrase>
  TermId list(ListSort sort, const std::vector<Phrase>& phrases) {
    return sequence(sort, phrases.size(), [&](auto i) { return std::array{term(phrases[i])}; });
  }
  template <class Phrase>
  TermId list(ListSort sort, const std::vector<Phrase>& phrases,
              TermId (Translator::*translate)(const Phrase&)) {
    return sequence(sort, phrases.size(),
                    [&](auto i) { return std::array{(this->*translate)(phrases[i])}; });
  }
  /// The fields of a record type or pattern.
  template <class Record>
  TermId row(ListSort sort, ConstructorId field, const Record& record) {
    return sequence(sort, record.parts.size(), [&](auto i) {
      return std::array{make(field, {label(record.labels[i]), term(record.parts[i])})};
    });
  }
  TermId arms(ListSort sort, const std::vector<Arm>& arms) {
    return sequence(sort, arms.size(), [&](auto i) {
      return std::array{term(arms[i].pat), term(arms[i].exp)};
    });
  }
  TermId strdescs(const std::vector<SigBind>& binds) {
    return sequence(is_.strdescs, binds.size(), [&](auto i) {
      return std::array{term(binds[i].name), term(binds[i].signature)};
    });
  }

  TermId term(const Name& name) { return string(name.text); }
  TermId term(const LongId& id) {
    TermId rest = make(is_.id, {string(id.name)});
    for (auto outer = id.path.rbegin(); outer != id.path.rend(); ++outer) {
      rest = make(is_.dot, {string(*outer), rest});
    }
    return rest;
  }
  TermId label(const Label& label) {
    const bool numeric = label.text[0] >= '1' && label.text[0] <= '9';
    return numeric ? make(is_.index, {integer(label.text)}) : make(is_.field, {term(label)});
  }

  TermId term(const Constant& constant, Span span) {
    const std::string& text = constant.text;
    switch (constant.kind) {
      case Constant::Kind::Int:
        return make(is_large_(span) ? is_.large_lit : is_.int_lit, {integer(text)});
      case Constant::Kind::Word: return make(is_.word_lit, {integer(text)});
      case Constant::Kind::Real: return make(is_.real_lit, {string(text)});
      case Constant::Kind::Char:
        return make(is_.char_lit, {terms_.make_integer(std::int64_t{text[0] & 0xFF})});
      case Constant::Kind::String: break;
    }
    return make(is_.string_lit, {string(text)});
  }

  TermId term(const Ty& ty) {
    const Nested nested;
    switch (ty.kind) {
      case Ty::Kind::Var: return make(is_.ty_var, {string(ty.id.name)});
      case Ty::Kind::Record: return make(is_.ty_record, {row(is_.tyrow, is_.ty_field, ty)});
      case Ty::Kind::Con: return make(is_.ty_con, {list(is_.tyexps, ty.parts), term(ty.id)});
      case Ty::Kind::Arrow: break;
      default: throw unknown_form();
    }
    return make(is_.ty_arrow, {term(ty.parts[0]), term(ty.parts[1])});
  }

  TermId term(const Pat& pat) {
    const Nested nested;
    switch (pat.kind) {
      case Pat::Kind::Wild: return make(is_.p_wild);
      case Pat::Kind::Const: return make(is_.p_const, {term(pat.constant, pat.span)});
      case Pat::Kind::Id: return make(is_.p_id, {term(pat.id)});
      case Pat::Kind::Record: return make(is_.p_record, {row(is_.patrow, is_.pat_field, pat)});
      case Pat::Kind::Flexible: return make(is_.p_flexible, {row(is_.patrow, is_.pat_field, pat)});
      case Pat::Kind::Con: return make(is_.p_con, {term(pat.id), term(pat.parts[0])});
      case Pat::Kind::Typed: return make(is_.p_typed, {term(pat.parts[0]), term(pat.type[0])});
      case Pat::Kind::Layered: break;
      default: throw unknown_form();
    }
    return make(is_.p_layered, {string(pat.id.name), term(pat.parts[0])});
  }

  TermId term(const Exp& exp) {
    const Nested nested;
    const auto part = [&](std::size_t i) { return term(exp.parts[i]); };
    const auto field = [&](auto i) { return std::array{label(exp.labels[i]), part(i)}; };
    switch (exp.kind) {
      case Exp::Kind::Const: return make(is_.e_const, {term(exp.constant, exp.span)});
      case Exp::Kind::Id: return make(is_.e_id, {term(exp.id)});
      case Exp::Kind::Record:
        return make(is_.e_record, {sequence(is_.exprow, exp.parts.size(), field)});
      case Exp::Kind::Let: return make(is_.e_let, {list(is_.decs, exp.decs), part(0)});
      case Exp::Kind::App: return make(is_.e_app, {part(0), part(1)});
      case Exp::Kind::Typed: return make(is_.e_typed, {part(0), term(exp.type[0])});
      case Exp::Kind::Handle: return make(is_.e_handle, {part(0), arms(is_.arms, exp.arms)});
      case Exp::Kind::Raise: return make(is_.e_raise, {part(0)});
      case Exp::Kind::Fn: return make(is_.e_fn, {site(), arms(is_.arms, exp.arms)});
      case Exp::Kind::Case: return make(is_.e_case, {part(0), arms(is_.arms, exp.arms)});
      case Exp::Kind::If: break;
      default: throw unknown_form();
    }
    return make(is_.e_if, {part(0), part(1), part(2)});
  }

  TermId argument(const std::optional<Ty>& type) {
    return type ? make(is_.of, {term(*type)}) : make(is_.no_argument);
  }
  TermId required(const std::optional<Ty>& type) {
    if (!type) throw std::logic_error("the syntax tree lacks a type");
    return term(*type);
  }
  TermId term(const ConBind& bind) {
    return make(is_.conbind, {term(bind.name), argument(bind.type)});
  }
  TermId exbind(const ConBind& bind) {
    return bind.same_as ? make(is_.same_exception, {term(bind.name), term(*bind.same_as)})
                        : make(is_.new_exception, {term(bind.name), argument(bind.type)});
  }
  TermId valdesc(const ConBind& bind) {
    return make(is_.valdesc, {term(bind.name), required(bind.type)});
  }
  TermId typdesc(const TypeBind& bind) {
    return make(is_.typdesc, {list(is_.names, bind.parameters), term(bind.name)});
  }
  TermId typbind(const TypeBind& bind) {
    return make(is_.typbind,
                {list(is_.names, bind.parameters), term(bind.name), required(bind.definition)});
  }
  TermId datbind(const TypeBind& bind) {
    return make(is_.datbind, {list(is_.names, bind.parameters), term(bind.name),
                              list(is_.conbinds, bind.constructors)});
  }

  TermId term(const Dec& dec) {
    const Nested nested;
    const auto types = [&] { return list(is_.typbinds, dec.types, &Translator::typbind); };
    const auto datatypes = [&] { return list(is_.datbinds, dec.datatypes, &Translator::datbind); };
    switch (dec.kind) {
      case Dec::Kind::Val:
        return make(is_.d_val, {list(is_.names, dec.type_variables), arms(is_.valbinds, dec.plain),
                                arms(is_.valbinds, dec.recursive)});
      case Dec::Kind::Type: return make(is_.d_type, {types()});
      case Dec::Kind::Datatype: return make(is_.d_datatype, {site(), datatypes(), types()});
      case Dec::Kind::Replicate: return make(is_.d_replicate, {term(dec.name), term(dec.ids[0])});
      case Dec::Kind::Abstype:
        return make(is_.d_abstype, {site(), datatypes(), types(), list(is_.decs, dec.body)});
      case Dec::Kind::Exception:
        return make(is_.d_exception, {list(is_.exbinds, dec.exceptions, &Translator::exbind)});
      case Dec::Kind::Local:
        return make(is_.d_local, {list(is_.decs, dec.hidden), list(is_.decs, dec.body)});
      case Dec::Kind::Open: break;
      default: throw unknown_form();
    }
    return make(is_.d_open, {list(is_.longids, dec.ids)});
  }

  TermId term(const SigExp& sig) {
    const Nested nested;
    switch (sig.kind) {
      case SigExp::Kind::Sig: return make(is_.sig, {list(is_.specs, sig.specs)});
      case SigExp::Kind::Id: return make(is_.sig_id, {string(sig.id.name)});
      case SigExp::Kind::Where: break;
    }
    TermId refined = term(sig.inner[0]);
    for (const Refinement& one : sig.refinements) {
      refined = make(is_.where, {refined, list(is_.names, one.parameters), term(one.id),
                                 term(one.definition)});
    }
    return refined;
  }

  TermId term(const Spec& spec) {
    const auto typdescs = [&] { return list(is_.typdescs, spec.types, &Translator::typdesc); };
    switch (spec.kind) {
      case Spec::Kind::Val:
        return make(is_.s_val, {list(is_.valdescs, spec.values, &Translator::valdesc)});
      case Spec::Kind::Type: return make(is_.s_type, {typdescs()});
      case Spec::Kind::Eqtype: return make(is_.s_eqtype, {typdescs()});
      case Spec::Kind::Abbreviation:
        return make(is_.s_abbreviation, {list(is_.typbinds, spec.types, &Translator::typbind)});
      case Spec::Kind::Datatype:
        return make(is_.s_datatype, {list(is_.datbinds, spec.types, &Translator::datbind)});
      case Spec::Kind::Replicate:
        return make(is_.s_replicate, {term(spec.name), term(spec.ids[0])});
      case Spec::Kind::Exception: return make(is_.s_exception, {list(is_.conbinds, spec.values)});
      case Spec::Kind::Structure: return make(is_.s_structure, {strdescs(spec.structures)});
      case Spec::Kind::Include: return make(is_.s_include, {term(spec.structures[0].signature)});
      case Spec::Kind::ShareTypes: return make(is_.s_share_types, {list(is_.longids, spec.ids)});
      case Spec::Kind::ShareStructures: break;
    }
    return make(is_.s_share_structures, {list(is_.longids, spec.ids)});
  }

  TermId term(const StrExp& str) {
    const Nested nested;
    const auto inner = [&] { return term(str.inner[0]); };
    switch (str.kind) {
      case StrExp::Kind::Struct: return make(is_.str_struct, {list(is_.strdecs, str.decs)});
      case StrExp::Kind::Id: return make(is_.str_id, {term(str.id)});
      case StrExp::Kind::Transparent: return make(is_.transparent, {inner(), term(str.signature)});
      case StrExp::Kind::Opaque: return make(is_.opaque, {inner(), term(str.signature)});
      case StrExp::Kind::Apply: return make(is_.apply, {site(), string(str.id.name), inner()});
      case StrExp::Kind::Let: break;
    }
    return make(is_.str_let, {list(is_.strdecs, str.decs), inner()});
  }

  TermId term(const StrDec& dec) {
    const Nested nested;
    const auto binding = [&](auto i) {
      return std::array{term(dec.structures[i].name), term(dec.structures[i].structure)};
    };
    switch (dec.kind) {
      case StrDec::Kind::Core: return make(is_.core, {term(dec.core)});
      case StrDec::Kind::Structure:
        return make(is_.structure, {sequence(is_.strbinds, dec.structures.size(), binding)});
      case StrDec::Kind::Local: break;
    }
    return make(is_.str_local, {list(is_.strdecs, dec.hidden), list(is_.strdecs, dec.body)});
  }

  TermId term(const FunBind& bind) {
    return make(is_.funbind,
                {term(bind.name), term(bind.parameter), term(bind.signature), term(bind.body)});
  }

  TermId term(const TopDec& dec) {
    switch (dec.kind) {
      case TopDec::Kind::Strdec: return make(is_.strdec, {term(dec.strdec)});
      case TopDec::Kind::Signature: return make(is_.signature, {strdescs(dec.signatures)});
      case TopDec::Kind::Functor: break;
      default: throw unknown_form();
    }
    return make(is_.functor, {list(is_.funbinds, dec.functors)});
  }

  Terms& terms_;
  Syntax is_;
  const IsLarge& is_large_;
  std::int64_t sites_ = 0;
  std::vector<TermId> pending_;  ///< The items of the sequences under construction.
};

}  // namespace

TermId to_term(Builder& builder, const Program& program, const IsLarge& is_large) {
  return Translator(builder, is_large).term(program);
}

}  // namespace typecert::sml::version_1
