#include "src/languages/sml/project/scripts.hpp"

#include <algorithm>
#include <utility>

#include "src/languages/sml/syntax/derived.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using basdec::Decs;
using Kind = TopDec::Kind;

/// What Poly/ML appends to a name, in the order in which it tries them.
constexpr std::array<std::string_view, 3> suffixes = {"", ".ML", ".sml"};

bool is_string(const Exp& exp) {
  return exp.kind == Exp::Kind::Const && exp.constant.kind == Constant::Kind::String &&
         !exp.constant.wide;
}

/// The elements of `[a, b, ...]`, if that is what the expression is.
std::optional<std::vector<const Exp*>> elements(const Exp& list) {
  std::vector<const Exp*> all;
  const Exp* rest = &list;
  for (; rest->origin == Exp::Origin::List && rest->kind == Exp::Kind::App;
       rest = &rest->parts[1].parts[1]) {
    all.push_back(rest->parts[1].parts.data());
  }
  if (rest->origin != Exp::Origin::List) return std::nullopt;
  return all;
}

Exp unit_value(Span span) { return derived::tuple<Exp>({}, span); }

}  // namespace

TopDec Scripts::read(Text file) {
  const Nested nested;
  const Path identity = reader_.files.identity(file.name);
  active_.insert(identity);
  TopDec source = reader_.source(std::move(file), [&](Decs& unit) { follow(unit); });
  active_.erase(identity);
  return source;
}

TopDec Scripts::read(const Request& request) {
  const auto find = [&](const Path& folder) -> std::optional<Path> {
    for (const std::string_view suffix : suffixes) {
      Path path = folder / (request.name + std::string(suffix));
      if (reader_.files.has_file(path)) return path;
    }
    return std::nullopt;
  };
  const std::optional<Path> path = find({});
  if (!path) {
    const Path folder = Path(reader_.text(request.span).name).parent_path();
    reader_.fail(request.span,
                 "cannot find '" + request.name + "', as it is or with .ML or .sml" +
                     (find(folder) ? "\n  'use' looks in the current folder; run typecert in " +
                                         folder.string()
                                   : ""),
                 Status::Unavailable);
  }
  if (active_.contains(reader_.files.identity(*path))) {
    reader_.fail(request.span, "'" + request.name + "' uses itself, directly or through others");
  }
  return read(reader_.read(*path, request.span));
}

bool Scripts::is_standard(const Exp& exp, std::string_view name) const {
  if (exp.kind != Exp::Kind::Id || exp.id.name != name) return false;
  if (exp.id.path.empty()) return !rebound_.contains(name);
  return name != "use" && exp.id.path == std::vector<std::string>{"List"} &&
         !rebound_.contains("List");
}

// If the expression does nothing but use files, this appends their names and leaves its value.
// Otherwise it leaves an unbound `use`, or else changes nothing.
bool Scripts::replace(Exp& exp, std::vector<Request>& requests) const {
  const Nested nested;
  if (exp.kind == Exp::Kind::Typed) return replace(exp.parts[0], requests);
  if (exp.kind == Exp::Kind::Case && exp.origin == Exp::Origin::Sequence) {
    Exp first = exp.parts[0];
    if (!replace(first, requests) || !replace(exp.arms[0].exp, requests)) return false;
    exp.parts[0] = std::move(first);
    return true;
  }
  if (exp.kind != Exp::Kind::App) return false;
  const Exp &function = exp.parts[0], &argument = exp.parts[1];
  if (is_standard(function, "use") && is_string(argument)) {
    requests.push_back({argument.constant.text, argument.span});
    exp = unit_value(exp.span);
    return true;
  }
  if (function.kind != Exp::Kind::App || !is_standard(function.parts[1], "use")) return false;
  const bool maps = is_standard(function.parts[0], "map");
  const auto names = elements(argument);
  if ((!maps && !is_standard(function.parts[0], "app")) || !names ||
      !std::ranges::all_of(*names, [](const Exp* name) { return is_string(*name); })) {
    return false;
  }
  for (const Exp* name : *names) requests.push_back({name->constant.text, name->span});
  Exp value = unit_value(exp.span);
  exp = maps ? derived::list(std::vector(names->size(), value), exp.span) : std::move(value);
  return true;
}

std::vector<Scripts::Request> Scripts::take_requests(TopDec& dec) const {
  Dec& core = dec.strdec.core;
  if (dec.kind != Kind::Strdec || dec.strdec.kind != StrDec::Kind::Core ||
      core.kind != Dec::Kind::Val || !core.recursive.empty() || core.plain.size() != 1) {
    return {};
  }
  std::vector<Request> requests;
  if (!replace(core.plain[0].exp, requests)) return {};
  return requests;
}

void Scripts::follow(Decs& unit) {
  std::vector<std::vector<Request>> requests;
  for (TopDec& dec : unit) {
    requests.push_back(take_requests(dec));
    notice(dec);
  }
  const auto none = [](const std::vector<Request>& some) { return some.empty(); };
  if (std::ranges::all_of(requests, none)) return;
  if (std::ranges::any_of(requests, none)) return interleave(unit, requests);
  Decs all;
  for (const std::vector<Request>& some : requests) {
    for (const Request& request : some) all.push_back(read(request));
  }
  std::ranges::move(unit, std::back_inserter(all));
  unit = std::move(all);
}

// Poly/ML compiles a whole unit before it runs any of it, and enters its bindings last. So the
// unit's declarations and the files that it uses do not see one another, though they run in turn.
void Scripts::interleave(Decs& unit, const std::vector<std::vector<Request>>& requests) {
  struct Strand {
    std::string name;
    bool begun = false;
  };
  const Span span = derived::join(unit.front().span, unit.back().span);
  Decs steps;
  const auto extend = [&](Strand& strand, Decs more) {
    if (std::exchange(strand.begun, true)) {
      more.insert(more.begin(), basdec::named(Kind::OpenBasis, strand.name, span));
    }
    steps.push_back(basdec::named(Kind::NameBasis, strand.name, span, std::move(more)));
  };
  Strand own{reader_.new_basis()}, used{reader_.new_basis()};
  Decs pending;
  for (std::size_t i = 0; i < unit.size(); ++i) {
    if (!requests[i].empty() && !pending.empty()) extend(own, std::exchange(pending, {}));
    for (const Request& request : requests[i]) extend(used, derived::vector_of(read(request)));
    pending.push_back(std::move(unit[i]));
  }
  extend(own, std::move(pending));
  Decs opened = derived::vector_of(basdec::named(Kind::OpenBasis, used.name, span),
                                   basdec::named(Kind::OpenBasis, own.name, span));
  unit = derived::vector_of(basdec::hide(std::move(steps), std::move(opened), span));
  unit[0].ends_unit = true;
}

void Scripts::bind(const std::string& name, bool top) {
  if (name == "use" || name == "app" || name == "map" || name == "List") {
    (top ? rebound_ : members_).insert(name);
  }
}

void Scripts::notice(const TopDec& dec) {
  const Nested nested;
  if (dec.kind == Kind::Strdec) notice(dec.strdec, true);
  for (const FunBind& functor : dec.functors) notice(functor.body);
  for (const Renaming& renaming : dec.renamings) bind(renaming.name.text, true);
  for (const TopDec& hidden : dec.hidden) notice(hidden);
  for (const TopDec& shown : dec.body) notice(shown);
}

void Scripts::notice(const StrDec& dec, bool top) {
  const Nested nested;
  if (dec.kind == StrDec::Kind::Core) notice(dec.core, top);
  for (const StrBind& structure : dec.structures) {
    bind(structure.name.text, top);
    notice(structure.structure);
  }
  for (const StrDec& hidden : dec.hidden) notice(hidden, false);
  for (const StrDec& shown : dec.body) notice(shown, top);
}

void Scripts::notice(const StrExp& str) {
  const Nested nested;
  for (const StrDec& dec : str.decs) notice(dec, false);
  for (const StrExp& inner : str.inner) notice(inner);
}

void Scripts::notice(const Dec& dec, bool top) {
  const Nested nested;
  for (const Arm& binding : dec.plain) notice(binding.pat, top);
  for (const Arm& binding : dec.recursive) notice(binding.pat, top);
  for (const ConBind& exception : dec.exceptions) bind(exception.name.text, top);
  for (const TypeBind& datatype : dec.datatypes) {
    for (const ConBind& constructor : datatype.constructors) bind(constructor.name.text, top);
  }
  for (const Dec& hidden : dec.hidden) notice(hidden, false);
  for (const Dec& shown : dec.body) notice(shown, top);
  if (!top || (dec.kind != Dec::Kind::Open && dec.kind != Dec::Kind::Replicate)) return;
  // These may bring out any member, and many of the library's structures have `app` and `map`.
  rebound_.insert(members_.begin(), members_.end());
  if (dec.kind == Dec::Kind::Open) rebound_.insert({"app", "map"});
}

void Scripts::notice(const Pat& pat, bool top) {
  const Nested nested;
  if (pat.kind == Pat::Kind::Id || pat.kind == Pat::Kind::Layered) bind(pat.id.name, top);
  for (const Pat& part : pat.parts) notice(part, top);
}

}  // namespace typecert::sml
