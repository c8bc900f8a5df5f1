#include "src/languages/imp/constraints.hpp"

#include "src/languages/common/scanner.hpp"
#include "src/support/stack.hpp"

namespace typecert::imp {
namespace {

/// How many labels a message spells out.
constexpr std::size_t labels_shown = 8;

std::string labels_of(const auto& fields) {
  if (fields.empty()) return "no methods";
  std::string list = "only ";
  std::size_t count = 0;
  for (const auto& [label, field] : fields) {
    if (count == labels_shown) {
      return list + " and " + std::to_string(fields.size() - count) + " more";
    }
    list += (count++ == 0 ? "'" : ", '") + std::string(label) + "'";
  }
  return list;
}

}  // namespace

Unknown Constraints::exactly(const std::vector<Name>& labels, Listing listing) {
  const Unknown type = fresh();
  for (const Name& label : labels) component(type, label);
  classes_[type].listing = listing;
  return type;
}

Unknown Constraints::component(Unknown type, const Name& label) {
  const auto& fields = classes_[root(type)].fields;
  if (const auto known = fields.find(label.text); known != fields.end()) return known->second.type;
  const Unknown result = fresh();
  demands_.push_back({type, label.text, {result, label.span}});
  close();
  return result;
}

void Constraints::require_equal(Unknown a, Unknown b) {
  equations_.emplace_back(a, b);
  close();
}

void Constraints::require_subtype(Unknown lower, Unknown upper) {
  Class& above = classes_[root(upper)];
  if (!above.subtypes.insert(root(lower)).second) return;
  for (const auto& [label, field] : above.fields) demands_.push_back({lower, label, field});
  close();
}

Unknown Constraints::fresh() {
  const Unknown type = classes_.next_id();
  classes_.push_back({type});
  return type;
}

Unknown Constraints::root(Unknown type) {
  while (classes_[type].parent != type) {
    type = classes_[type].parent = classes_[classes_[type].parent].parent;
  }
  return type;
}

// Equations go first: each one leaves fewer classes for a demand to visit.
void Constraints::close() {
  while (!equations_.empty() || !demands_.empty()) {
    if (equations_.empty()) {
      const Demand demand = demands_.front();
      demands_.pop_front();
      meet(demand);
    } else {
      const auto [a, b] = equations_.back();
      equations_.pop_back();
      merge(root(a), root(b));
    }
  }
}

void Constraints::meet(const Demand& demand) {
  Class& type = classes_[root(demand.of)];
  if (const auto known = type.fields.find(demand.label); known != type.fields.end()) {
    equations_.emplace_back(known->second.type, demand.field.type);
    return;
  }
  if (type.listing) {
    const auto [noun, span] = *type.listing;
    Error error = rejection(text_, demand.field.demanded_at,
                            "the method '" + std::string(demand.label) + "' is missing");
    error.notes.push_back(
        {"it is needed of this " + std::string(noun) + ", which has " + labels_of(type.fields),
         text_.place(span.begin, span.end)});
    throw Error(error);
  }
  type.fields.emplace(demand.label, demand.field);
  pass_down(type, demand.label, demand.field);
}

void Constraints::pass_down(const Class& upper, std::string_view label, Field field) {
  for (const Unknown lower : upper.subtypes) demands_.push_back({lower, label, field});
}

void Constraints::merge(Unknown a, Unknown b) {
  if (a == b) return;
  const auto weight = [&](Unknown type) {
    return classes_[type].fields.size() + classes_[type].subtypes.size();
  };
  if (weight(a) < weight(b)) std::swap(a, b);
  Class& kept = classes_[a];
  Class& gone = classes_[b];
  // The larger class is walked only if the smaller has a listing to break or subtypes to tell.
  if (gone.listing || !gone.subtypes.empty()) {
    for (const auto& [label, field] : kept.fields) {
      if (!gone.fields.contains(label)) meet({b, label, field});
    }
  }
  for (const auto& [label, field] : gone.fields) meet({a, label, field});
  if (!kept.listing) kept.listing = gone.listing;
  for (const Unknown lower : gone.subtypes) kept.subtypes.insert(root(lower));
  gone = {a};
}

TermId Constraints::solution(Builder& builder, Unknown type) {
  const Nested guard;
  Class& solved = classes_[root(type)];
  if (solved.solution != TermId::None) return solved.solution;
  if (!solved.solving.empty()) reject_recursive(root(type));
  std::vector<TermId> components;
  for (const auto& [label, field] : solved.fields) {
    solved.solving = label;
    const TermId component = solution(builder, field.type);
    components.push_back(builder.make("Component", {builder.string(label), component}));
  }
  solved.solution = builder.make("Object", {builder.list("components", components)});
  return solved.solution;
}

void Constraints::reject_recursive(Unknown type) {
  std::string path;
  Span place;
  Unknown at = type;
  for (std::size_t length = 0; length == 0 || at != type; ++length) {
    const std::string_view label = classes_[at].solving;
    if (length <= labels_shown) path += length < labels_shown ? "." + std::string(label) : "…";
    const Field& field = classes_[at].fields.at(label);
    place = field.demanded_at;
    at = root(field.type);
  }
  throw rejection(text_, place,
                  "only a recursive type would do: some type A must have the component A" + path +
                      " = A, and the types of impς are finite");
}

}  // namespace typecert::imp
