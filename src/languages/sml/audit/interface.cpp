#include "src/languages/sml/audit/interface.hpp"

#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

/// Structures can share components, so a short program can have too many members to list.
constexpr std::size_t most_members = 1'000'000;

class Describer {
 public:
  Describer(EnvironmentTerms& environments, TypeWriter& writer, std::vector<Binding>& bindings)
      : environments_(environments),
        view_(environments.view()),
        writer_(writer),
        bindings_(bindings) {}

  /// `prefix` leads to the environment, unless it is a signature's or a functor's.
  std::vector<Declared> members(TermId env, const std::optional<std::string>& prefix) {
    const Nested nested;
    std::set<std::pair<TermId, TermId>> constructors;
    for (const Member& member : environments_.members(env)) {
      if (member.space != "Types") continue;
      for (const Member& one : environments_.members(view_.last(member.entry)))
        constructors.emplace(one.key, one.entry);
    }
    std::vector<Declared> all;
    for (const Member& member : environments_.members(env)) {
      if (member.imported || member.name.starts_with('_') || member.space == "Bases" ||
          constructors.contains({member.key, member.entry}))
        continue;
      if (prefix != "" && ++count_ > most_members) {
        all.push_back({"…"});
        break;
      }
      all.push_back(describe(member, prefix));
    }
    return all;
  }

 private:
  Declared describe(const Member& member, const std::optional<std::string>& prefix) {
    if (member.space == "Values") return value(member, prefix);
    if (member.space == "Types") return {type(member)};
    if (member.space == "Structures") {
      return structure("structure " + member.name + " : sig", member.name,
                       view_.part(member.entry, 0),
                       prefix ? std::optional(*prefix + member.name + ".") : std::nullopt);
    }
    const TermId stamp = environments_.new_stamp();
    if (member.space == "Signatures") {
      return unnamed("signature " + member.name + " = sig",
                     environments_.open_signature(member.entry, stamp));
    }
    return functor(member, stamp);
  }

  Declared value(const Member& member, const std::optional<std::string>& prefix) {
    const std::string_view status = view_.head(view_.part(member.entry, 0));
    const TermId scheme = view_.part(member.entry, 1);
    if (status == "Exception") return {"exception " + constructor(member)};
    const std::string type = writer_.scheme(scheme);
    Declared declared{"val " + member.name + " : " + type};
    if (status != "Variable") declared.text += " (* a constructor *)";
    if (status == "Variable" && prefix) {
      declared.binding = bindings_.size();
      bindings_.push_back({*prefix + member.name, type});
    }
    return declared;
  }

  std::string constructor(const Member& member) {
    const TermId type = view_.part(member.entry, 1);
    if (view_.head(type) != "Arrow") return member.name;
    return member.name + " of " + writer_.function(view_.part(type, 0));
  }

  std::string type(const Member& member) {
    const std::string left =
        TypeWriter::applied_to_parameters(view_.number(member.entry, 0), member.name);
    const TermId function = view_.part(member.entry, 1);
    const std::string right = writer_.function(function);
    const std::vector<Member>& constructors = environments_.members(view_.last(member.entry));
    const bool declared =
        view_.head(function) == "Con" && view_.head(view_.part(function, 0)) == "Declared";
    if (constructors.empty()) {
      if (left != right || !declared) return "type " + left + " = " + right;
      const bool equality = view_.part(view_.part(function, 0), 3) == TermId::True;
      return (equality ? "eqtype " : "type ") + left;
    }
    if (left != right)
      return "datatype " + member.name + " = datatype " + right.substr(right.rfind(' ') + 1);
    std::string text = "datatype " + left;
    for (const Member& one : constructors)
      text += (&one == &constructors.front() ? " = " : " | ") + constructor(one);
    return text;
  }

  Declared structure(std::string text, const std::string& name, TermId env,
                     const std::optional<std::string>& prefix) {
    writer_.enter(name, env);
    Declared declared{std::move(text), members(env, prefix), "end"};
    writer_.leave();
    return declared;
  }

  Declared unnamed(std::string text, TermId env) {
    writer_.enter_unnamed(env);
    Declared declared{std::move(text), members(env, std::nullopt), "end"};
    writer_.leave();
    return declared;
  }

  /// The claim's environment does not say what the parameter was called.
  Declared functor(const Member& member, TermId stamp) {
    const std::string name = "Argument";
    const auto [parameter, result] =
        environments_.open_functor(member.entry, stamp, environments_.new_stamp());
    Builder& builder = environments_.builder();
    const TermId key = builder.make("Key", {builder.make("Structures"), builder.string(name)});
    writer_.enter_unnamed(
        builder.make("Bind", {key, builder.make("Str", {parameter}), builder.make("Empty")}));
    Declared declared{"functor " + member.name};
    declared.members.push_back(structure("(" + name + " : sig", name, parameter, std::nullopt));
    declared.members.back().closing += ")";
    declared.members.push_back(unnamed(": sig", result));
    writer_.leave();
    return declared;
  }

  EnvironmentTerms& environments_;
  TermView view_;
  TypeWriter& writer_;
  std::vector<Binding>& bindings_;
  std::size_t count_ = 0;
};

}  // namespace

void describe_interface(EnvironmentTerms& environments, TypeWriter& writer, TermId env,
                        Audited& audited) {
  audited.interface = Describer(environments, writer, audited.bindings).members(env, "");
}

}  // namespace typecert::sml
