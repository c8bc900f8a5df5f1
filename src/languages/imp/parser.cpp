#include "src/languages/imp/parser.hpp"

#include <algorithm>

#include "src/languages/common/grammar.hpp"

namespace typecert::imp {
namespace {

/// What `a; b` binds. No expression can mention it.
constexpr std::string_view wildcard = "_";

template <class Item>
Item pop(std::vector<Item>& items) {
  Item top = std::move(items.back());
  items.pop_back();
  return top;
}

/// Each `finish` function takes the parts of one form off the stacks, and pushes the form.
class State : public Scanner {
 public:
  explicit State(const Text& text) : Scanner(text, {"let", "in", "clone", "sigma"}), text_(text) {}

  void push_name(Span span) { names_.push_back({spelling(span), span}); }
  void push_no_annotation() { annotations_.emplace_back(); }
  void push_annotation() { annotations_.emplace_back(pop(types_)); }
  void open_object() { objects_.emplace_back(); }
  void open_type() { open_types_.emplace_back(); }

  void finish_component() { open_types_.back().push_back({pop(names_), pop(types_)}); }
  void finish_type(Span span) {
    types_.push_back(program_.types.next_id());
    program_.types.push_back({span, in_label_order(pop(open_types_))});
  }

  void finish_variable(Span span) {
    if (spelling(span) == wildcard) {
      throw rejection(text_, span, "'_' discards a value and cannot be used as a variable");
    }
    add({.kind = Node::Kind::Variable, .span = span, .name = {spelling(span), span}});
  }
  void finish_definition() { objects_.back().push_back(pop_method()); }
  void reject_sequence(Span semicolon) {
    throw rejection(text_, semicolon,
                    "a method's body stops at ';': put a sequence in parentheses, or separate "
                    "methods with ','");
  }
  void finish_object(Span span) {
    add({.kind = Node::Kind::Object, .span = span, .methods = in_label_order(pop(objects_))});
  }
  void finish_clone(Span span) {
    add({.kind = Node::Kind::Clone, .span = span, .subject = pop(nodes_)});
  }
  void finish_parentheses(Span span) { program_.nodes[nodes_.back()].span = span; }
  void finish_select() {
    const Name label = pop(names_);
    const NodeId subject = pop(nodes_);
    add({Node::Kind::Select, from(subject, label.span), label, subject});
  }
  void finish_update(Span end) {
    const Method method = pop_method();
    const NodeId subject = pop(nodes_);
    add({Node::Kind::Update, from(subject, end), method.label, subject, {}, {method}});
  }
  void finish_let(Span span) {
    const NodeId body = pop(nodes_);
    add({Node::Kind::Let, span, pop(names_), pop(nodes_), body});
  }
  void finish_sequence(Span end) {
    const NodeId body = pop(nodes_);
    const NodeId first = pop(nodes_);
    add({Node::Kind::Let, from(first, end), {wildcard, {}}, first, body});
  }

  Program take() { return std::move(program_); }

 private:
  void add(Node node) {
    nodes_.push_back(program_.nodes.next_id());
    program_.nodes.push_back(std::move(node));
  }

  [[nodiscard]] Span from(NodeId first, Span last) const {
    return {0, program_.nodes[first].span.begin, last.end};
  }

  Method pop_method() {
    const Name self = pop(names_);
    return {pop(names_), self, pop(annotations_), pop(nodes_)};
  }

  template <class Item>
  [[nodiscard]] std::vector<Item> in_label_order(std::vector<Item> items) const {
    const auto label = [](const Item& item) { return item.label.text; };
    std::ranges::stable_sort(items, {}, label);
    const auto twin = std::ranges::adjacent_find(items, {}, label);
    if (twin == items.end()) return items;
    Error error = rejection(text_, std::next(twin)->label.span,
                            "the label '" + std::string(label(*twin)) + "' is repeated");
    const Span first = twin->label.span;
    error.notes.push_back({"it first stands here", text_.place(first.begin, first.end)});
    throw Error(error);
  }

  const Text& text_;
  Program program_;
  std::vector<Name> names_;
  std::vector<NodeId> nodes_;
  std::vector<TypeId> types_;
  std::vector<std::optional<TypeId>> annotations_;
  std::vector<std::vector<Method>> objects_;
  std::vector<std::vector<Component>> open_types_;
};

using namespace grammar;

/// Calls a member of the state once `subject` has matched.
template <class... Arguments>
constexpr auto then(auto subject, void (State::*member)(Arguments...)) {
  return on(subject, [member](State& state, [[maybe_unused]] Span span) {
    if constexpr (sizeof...(Arguments) == 0) {
      (state.*member)();
    } else {
      (state.*member)(span);
    }
  });
}

constexpr auto nothing =
    Parser([](Scanner& /*scanner*/, Position& /*at*/, auto /*run*/) { return true; });

/// Perhaps no items, with commas between them.
constexpr auto labelled(auto item) { return -(item >> *(token(",") >> need(item, "a label"))); }

const x3::rule<class TypeRule> type = "type";
const x3::rule<class MethodRule> method = "method";
const x3::rule<class PhraseRule> phrase = "phrase";
const x3::rule<class ExpressionRule> expression = "expression";

const auto identifier = then(name, &State::push_name);
const auto some_type = need(type, "a type");
const auto some_method = need(method, "a method such as 'sigma(self) body'");
const auto some_expression = need(expression, "an expression");

const auto component = then(identifier >> need_token(":") >> some_type, &State::finish_component);
const auto type_def =
    nested(then(bracketed("[", then(nothing, &State::open_type) >> labelled(component), "]"),
                &State::finish_type));

const auto annotation = then(token(":") >> some_type, &State::push_annotation) |
                        then(nothing, &State::push_no_annotation);
const auto method_def = token("ς", "sigma") >>
                        need(bracketed("(", need(identifier, "a name for self") >> annotation, ")"),
                             "'('") >>
                        need(nested(phrase), "the method's body");

const auto definition = then(identifier >> need_token("=") >> some_method,
                             &State::finish_definition) >>
                        -then(token(";"), &State::reject_sequence);
const auto object =
    then(bracketed("[", then(nothing, &State::open_object) >> labelled(definition), "]"),
         &State::finish_object);
const auto parenthesised = bracketed("(", some_expression, ")");
const auto atom = then(name, &State::finish_variable) | object |
                  then(token("clone") >> need(parenthesised, "'('"), &State::finish_clone) |
                  then(parenthesised, &State::finish_parentheses);
const auto message = token(".") >> need(identifier, "a label") >>
                     (then(token("←", "<-") >> some_method, &State::finish_update) |
                      then(nothing, &State::finish_select));
const auto let = then(token("let") >> need(identifier, "a name") >> need_token("=") >>
                          some_expression >> need_token("in") >> some_expression,
                      &State::finish_let);

// A phrase stops at `;`, unless that falls in the body of a `let`.
const auto phrase_def = let | (atom >> *message);
const auto expression_def =
    nested(phrase >> -then(token(";") >> some_expression, &State::finish_sequence));

BOOST_SPIRIT_DEFINE(type, method, phrase, expression)

}  // namespace

Program parse(const Text& text) {
  State state(text);
  parse_program(state, expression);
  return state.take();
}

}  // namespace typecert::imp
