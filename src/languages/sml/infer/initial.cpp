#include "src/languages/sml/infer/initial.hpp"

namespace typecert::sml {
namespace {

IdStatus status_named(std::string_view name) {
  if (name == "Variable") return IdStatus::Variable;
  if (name == "Exception") return IdStatus::Exception;
  return name == "Reference" ? IdStatus::Reference : IdStatus::Constructor;
}

const TypeName* datatype_of(const Entry& entry) {
  if (entry.status != IdStatus::Constructor && entry.status != IdStatus::Reference) return nullptr;
  return (entry.type->form == Type::Form::Arrow ? entry.type->parts[1] : entry.type)->name;
}

Env read_env(Builder& builder, TypeTerms& terms, Environments& store, TermId env) {
  std::deque<std::string> names;
  std::vector<Entry> entries;
  for (; builder.head(env) == "Bind"; env = builder.argument(env, 2)) {
    const TermId given = builder.argument(env, 1);
    names.emplace_back(builder.terms().string(builder.argument(builder.argument(env, 0), 1)));
    Entry entry{.name = names.back(), .type = terms.scheme(builder.argument(given, 1))};
    if (builder.head(given) == "Type") {
      entry.space = Space::Types;
      entry.arity = entry.type->parts.size();
      Env constructors = read_env(builder, terms, store, builder.argument(given, 2));
      entry.env =
          constructors.items().empty() ? store.empty() : store.keep(std::move(constructors));
    } else {
      entry.status = status_named(builder.head(builder.argument(given, 0)));
    }
    entries.push_back(entry);
  }
  Env result;
  for (std::size_t i = entries.size(); i-- > 0;) {
    Entry entry = entries[i];
    if (const TypeName* datatype = datatype_of(entry)) {
      std::vector<ConstructorInfo> siblings;
      for (const Entry& other : entries) {
        if (datatype_of(other) == datatype)
          siblings.push_back({std::string(other.name), other.type->form == Type::Form::Arrow});
      }
      entry.siblings = store.keep(std::move(siblings));
    }
    result.add(store.keep(entry));
  }
  return result;
}

}  // namespace

Env initial_env(Builder& builder, TypeTerms& terms, Environments& store, int int_width) {
  const TermId givens = builder.call("basis", {builder.integer(int_width)});
  return read_env(builder, terms, store, builder.call("given_env", {givens}));
}

}  // namespace typecert::sml
