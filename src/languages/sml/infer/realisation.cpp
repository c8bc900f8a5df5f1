// Realisations of environments: instances of templates, and packages.
#include "src/languages/sml/infer/environment.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

Types::Realiser filling_in(Types& types, const std::vector<Type*>& arguments) {
  return {types, parameter_stamp, [&arguments](const TypeName* name) {
            return name->form == TypeName::Form::Parameter ? arguments[name->index] : nullptr;
          }};
}

}  // namespace

/// What the realisation leaves unchanged is not copied.
class Environments::Realisation {
 public:
  Realisation(Environments& store, Types::Realiser& realiser)
      : store_(store), realiser_(realiser) {}

  const Entry* operator()(const Entry* entry) {
    Type* const type = entry->type == nullptr ? nullptr : realiser_(entry->type);
    const Env* const env = entry->env == nullptr ? nullptr : (*this)(entry->env);
    if (type == entry->type && env == entry->env) return entry;
    Entry& copy = store_.entries_.emplace_back(*entry);
    copy.type = type;
    copy.env = env;
    return &copy;
  }

  const Env* operator()(const Env* env) {
    if (env == store_.empty()) return env;
    if (const auto found = done_.find(env); found != done_.end()) return found->second;
    const Nested nested;
    const Env* const image = env->pattern() != nullptr ? of_instance(env) : of_items(env);
    return done_[env] = image;
  }

 private:
  const Env* of_instance(const Env* env) {
    std::vector<Type*> arguments = env->arguments();
    for (Type*& argument : arguments) argument = realiser_(argument);
    return store_.instance(env->pattern(), std::move(arguments));
  }

  const Env* of_items(const Env* env) {
    Env image;
    image.items_.reserve(env->items().size());
    bool changed = false;
    for (const Env::Item item : env->items()) {
      item.entry != nullptr ? image.add((*this)(item.entry)) : image.open((*this)(item.opened));
      const Env::Item made = image.items().back();
      changed = changed || made.entry != item.entry || made.opened != item.opened;
    }
    return changed ? store_.keep(std::move(image)) : env;
  }

  Environments& store_;
  Types::Realiser& realiser_;
  std::unordered_map<const Env*, const Env*> done_;
};

std::size_t Environments::InstanceHash::operator()(const Env* env) const {
  std::size_t hash = std::hash<const Env*>()(env->pattern());
  for (Type* argument : env->arguments()) hash = hash * 1'000'003 + std::hash<Type*>()(argument);
  return hash;
}

const Env* Environments::instance(const Env* pattern, std::vector<Type*> arguments) {
  if (pattern->pattern_ != nullptr) return realise(pattern, filling_in(types_, arguments));
  Env made;
  made.pattern_ = pattern;
  made.arguments_ = std::move(arguments);
  if (const auto found = instances_.find(&made); found != instances_.end()) return *found;
  types_.spend(sizeof(Env) + sizeof(void*) * made.arguments_.size());
  return *instances_.insert(&envs_.emplace_back(std::move(made))).first;
}

const Entry* Environments::find_in_instance(const Env& env, Key key) {
  const Entry* const general = find(*env.pattern_, key);
  if (general == nullptr) return nullptr;
  const Entry*& entry = env.index().found[key];
  if (entry != nullptr) return entry;
  Types::Realiser realiser = filling_in(types_, env.arguments_);
  return entry = Realisation(*this, realiser)(general);
}

const Env* Environments::realise(const Env* env, Types::Realiser realiser) {
  return Realisation(*this, realiser)(env);
}

const Package* Environments::pack(const Env* env, std::int64_t low,
                                  std::optional<std::int64_t> formal) {
  Package package;
  std::unordered_map<const TypeName*, Type*> parameters;
  Types::Realiser realiser(types_, first_free_stamp, [&](const TypeName* name) {
    Type*& parameter = parameters[name];
    if (parameter != nullptr) return parameter;
    const auto number = static_cast<std::uint32_t>(package.slots.size());
    package.slots.push_back({name->stamp < low       ? Slot::Role::Fixed
                             : name->stamp == formal ? Slot::Role::Passed
                                                     : Slot::Role::Flexible,
                             name->function});
    return parameter = types_
                           .new_name({TypeName::Form::Parameter, parameter_stamp, number,
                                      name->arity, name->equality, name->text})
                           ->function;
  });
  package.env = Realisation(*this, realiser)(env);
  package.names = package.slots.size();
  std::unordered_set<Type*> met;
  for (Type* unknown : realiser.unknowns) {
    if (unknown->kind.overloads == 0 && met.insert(unknown).second)
      package.slots.push_back({Slot::Role::Fixed, unknown});
  }
  return &packages_.emplace_back(std::move(package));
}

const Env* Environments::unpack(const Package& package, std::int64_t stamp,
                                const std::vector<Type*>& passed) {
  std::vector<Type*> arguments;
  arguments.reserve(package.slots.size());
  for (const auto& [role, function] : package.slots) {
    if (role != Slot::Role::Flexible) {
      arguments.push_back(role == Slot::Role::Fixed ? function : passed[function->name->index]);
      continue;
    }
    const TypeName& old = *function->name;
    const auto number = static_cast<std::uint32_t>(arguments.size());
    arguments.push_back(
        types_
            .new_name({TypeName::Form::Declared, stamp, number, old.arity, old.equality, old.text})
            ->function);
  }
  return instance(package.env, std::move(arguments));
}

}  // namespace typecert::sml
