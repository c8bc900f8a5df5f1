// Expressions and matches.
#include <algorithm>

#include "src/languages/sml/infer/elaborator.hpp"
#include "src/support/stack.hpp"

namespace typecert::sml {
namespace {

using Origin = Exp::Origin;

const Exp& without_constraints(const Exp& exp) {
  const Exp* inner = &exp;
  while (inner->kind == Exp::Kind::Typed) inner = inner->parts.data();
  return *inner;
}

bool may_be_unit(Type* type) {
  type = expanded(type);
  return type->form == Type::Form::Record ? type->parts.empty()
                                          : type->is_unknown() && type->kind.overloads == 0;
}

/// How many components the type has, if it is a tuple; otherwise 0.
std::size_t components(Types& types, Type* type) {
  type = expanded(type);
  const std::size_t count = type->parts.size();
  const bool tuple =
      type->form == Type::Form::Record && count > 1 && type->labels == types.tuple_labels(count);
  return tuple ? count : 0;
}

/// How many arguments a function of this type takes one after another.
std::size_t curried_arguments(Type* type) {
  std::size_t count = 0;
  for (type = expanded(type); type->form == Type::Form::Arrow; type = expanded(type->parts[1]))
    ++count;
  return count;
}

}  // namespace

Type* Elaborator::expression(const Exp& exp) {
  const Nested nested;
  switch (exp.kind) {
    case Exp::Kind::Const:
      script_.add("E_Const", exp.span);
      return constant(exp.constant, exp.span);
    case Exp::Kind::Id: {
      Instantiation arguments;
      Type* const result =
          types_.instantiate(lookup(Space::Values, exp.id).type, arguments, position_);
      script_.add("E_Id", exp.span).witnesses.emplace_back(std::move(arguments));
      return result;
    }
    case Exp::Kind::Record: {
      script_.add("E_Record", exp.span);
      std::vector<Type*> fields;
      fields.reserve(exp.parts.size());
      for (const Exp& field : exp.parts) fields.push_back(expression(field));
      return record_type(exp.labels, std::move(fields));
    }
    case Exp::Kind::Typed: {
      script_.add("E_Typed", exp.span);
      Type* const found = expression(exp.parts[0]);
      Type* const written = type(exp.type[0]);
      expect(written, found, exp.parts[0].span,
             {"this expression does not have the type that is written for it", "written"});
      return written;
    }
    case Exp::Kind::Raise: {
      Type* const result = unknown();
      script_.add("E_Raise", exp.span).witnesses.emplace_back(result);
      expect(types_.basic(Basic::Exn), expression(exp.parts[0]), exp.parts[0].span,
             {"only an exception can be raised"});
      return result;
    }
    case Exp::Kind::Handle:
      script_.add("E_Handle", exp.span);
      return match(exp, types_.basic(Basic::Exn), expression(exp.parts[0]));
    case Exp::Kind::Case: {
      script_.add("E_Case", exp.span);
      Type* const subject = expression(exp.parts[0]);
      if (exp.origin == Origin::Sequence && !may_be_unit(subject)) {
        report(annotations_.sequence_non_unit, exp.parts[0].span, [&] {
          return "the value of this expression is thrown away, but its type is " + show(subject);
        });
      }
      return match(exp, subject, nullptr);
    }
    case Exp::Kind::Fn: return function(exp, nullptr);
    case Exp::Kind::Let: return let_expression(exp);
    case Exp::Kind::If: return conditional(exp);
    case Exp::Kind::Vector: {
      script_.add("E_Vector", exp.span);
      Type* const list = expanded(expression(exp.parts[0]));
      return types_.con(types_.name(Basic::Vector), list->parts);
    }
    case Exp::Kind::App: break;
  }
  return application(exp);
}

Type* Elaborator::application(const Exp& exp) {
  script_.add("E_App", exp.span);
  const Exp& callee = exp.parts[0];
  Type* const function = expression(callee);
  Type* const argument = expression(exp.parts[1]);
  Type* const arrow = expanded(function);
  if (arrow->form != Type::Form::Arrow) {
    Type* const result = unknown();
    const bool could_be = arrow->form == Type::Form::Unknown && arrow->kind.overloads == 0;
    expect(types_.arrow(argument, result), function, callee.span,
           {could_be ? "this cannot be applied to its argument"
                     : "this is applied to an argument, but it is not a function"});
    return result;
  }
  if (unifier_.unify(arrow->parts[0], argument)) reject_argument(exp, arrow, argument);
  return arrow->parts[1];
}

void Elaborator::reject_argument(const Exp& exp, Type* arrow, Type* argument) {
  const Exp& callee = exp.parts[0];
  if (exp.origin == Origin::List) {
    const std::vector<Type*>& operands = expanded(argument)->parts;
    expect(expanded(operands[1])->parts[0], operands[0], exp.parts[1].parts[0].span,
           {"the elements of this list have different types", "later elements", "this element"});
  }
  const std::string name =
      callee.kind == Exp::Kind::Id ? "'" + spell(callee.id) + "'" : "the function";
  const bool infix = exp.origin == Origin::Infix;
  const std::string problem =
      infix ? "these operands do not fit " + name : "this argument does not fit " + name;
  const std::size_t given = components(types_, argument);
  const std::size_t wanted = components(types_, arrow->parts[0]);
  std::string hint;
  if (!infix && given > 0 && wanted == 0 && curried_arguments(arrow) >= given) {
    hint = name + " is curried: write its arguments one after another, not as a tuple";
  } else if (!infix && given == 0 && wanted > 0) {
    hint = name + " takes a tuple: write its " + std::to_string(wanted) +
           " arguments in parentheses, with commas between them";
  }
  reject_clash(unifier_.unify(arrow->parts[0], argument).value_or(Clash{}), arrow->parts[0],
               argument, infix ? exp.span : exp.parts[1].span, {.problem = problem, .hint = hint});
}

Type* Elaborator::let_expression(const Exp& exp) {
  script_.add("E_Let", exp.span);
  const Position outside = position_;
  const Context::Scope scope(context_);
  declarations(exp.decs);
  Type* const result = expression(exp.parts[0]);
  if (position_.next == outside.next) return result;
  if (const std::optional<Clash> clash = unifier_.confine(result, outside)) {
    reject(exp.parts[0].span, "the type " + clash->first->name->text +
                                  " is local to this 'let', but its result has the type " +
                                  show(result));
  }
  return result;
}

Type* Elaborator::conditional(const Exp& exp) {
  script_.add("E_If", exp.span);
  Type* const truth = types_.basic(Basic::Bool);
  const bool connective = exp.origin == Origin::Andalso || exp.origin == Origin::Orelse;
  const Wording operand{exp.origin == Origin::Andalso
                            ? "the operands of 'andalso' must be truth values"
                        : connective ? "the operands of 'orelse' must be truth values"
                                     : "a condition must be a truth value"};
  expect(truth, expression(exp.parts[0]), exp.parts[0].span, operand);
  Type* const yes = expression(exp.parts[1]);
  if (connective) expect(truth, yes, exp.parts[1].span, operand);
  expect(yes, expression(exp.parts[2]), exp.parts[2].span,
         connective ? operand
                    : Wording{"the branches of this 'if' have different types", "then", "else"});
  return yes;
}

/// For a recursive function, `expected` is the type of its name. Tying the two before the body is
/// inferred puts the blame for a wrong recursive call on that call.
Type* Elaborator::function(const Exp& exp, Type* expected) {
  Type* const argument = unknown();
  script_.add("E_Fn", exp.span).witnesses.emplace_back(argument);
  if (expected == nullptr) return types_.arrow(argument, match(exp, argument, nullptr));
  Type* const result = unknown();
  Type* const whole = types_.arrow(argument, result);
  expect(expected, whole, exp.span, {"this function does not have the type of its name"});
  match(exp, argument, result);
  return whole;
}

/// `result` is the type that the arms must have, or null if the first decides it.
Type* Elaborator::match(const Exp& exp, Type* argument, Type* result) {
  const bool handler = exp.kind == Exp::Kind::Handle;
  std::vector<const Pat*> patterns;
  open_matches_.push_back(&exp);
  for (const Arm& arm : exp.arms) {
    Env bound;
    arm_pattern(exp, arm, argument, bound);
    const Context::Scope scope(context_);
    context_.add(bound);
    Type* const found = expression(arm.exp);
    if (result == nullptr) result = found;
    expect(
        result, found, arm.exp.span,
        handler ? Wording{"this handler does not have the type of the expression that it handles"}
        : patterns.empty() ? Wording{"this function's body does not fit how the function is used"}
                           : Wording{"this result does not have the type of the earlier ones"});
    patterns.push_back(&arm.pat);
  }
  open_matches_.pop_back();
  const bool clauses = exp.origin == Origin::Clauses;
  check_coverage(patterns, exp.span,
                 handler   ? "this handler"
                 : clauses ? "this function"
                           : "this match",
                 handler ? annotations_.nonexhaustive_raise : annotations_.nonexhaustive_match,
                 handler ? annotations_.redundant_raise : annotations_.redundant_match,
                 clauses && exp.kind == Exp::Kind::Case);
  return result;
}

/// A match that ends another's rule takes all the rules after it, which is seldom what was meant.
void Elaborator::arm_pattern(const Exp& exp, const Arm& arm, Type* argument, Env& bound) {
  try {
    pattern(arm.pat, argument, bound);
  } catch (Error& error) {
    const auto ends_with_it = [&](const Exp* outer) {
      return outer != &exp && outer->origin == Origin::Written && outer->span.end == exp.span.end;
    };
    if (&arm != exp.arms.data() && exp.origin == Origin::Written &&
        std::ranges::any_of(open_matches_, ends_with_it)) {
      error.notes.push_back(
          {"the rule belongs to this inner match; if it is meant for an outer "
           "one, put the inner match in parentheses",
           place(exp.span)});
    }
    throw;
  }
}

bool Elaborator::nonexpansive(const Exp& exp) {
  const Nested nested;
  const auto parts_are = [&] {
    return std::ranges::all_of(exp.parts, [&](const Exp& part) { return nonexpansive(part); });
  };
  switch (exp.kind) {
    case Exp::Kind::Const:
    case Exp::Kind::Id:
    case Exp::Kind::Fn: return true;
    case Exp::Kind::Record:
    case Exp::Kind::Vector:
    case Exp::Kind::Typed: return parts_are();
    case Exp::Kind::App: {
      const Exp& callee = without_constraints(exp.parts[0]);
      if (callee.kind != Exp::Kind::Id) return false;
      const IdStatus status = lookup(Space::Values, callee.id).status;
      return (status == IdStatus::Constructor || status == IdStatus::Exception) && parts_are();
    }
    default: return false;
  }
}

Env Elaborator::recursive_bindings(const std::vector<Arm>& bindings) {
  Script::Line& line = script_.add(bindings.empty() ? "Rec_None" : "Rec");
  if (bindings.empty()) return {};
  Env bound;
  std::vector<Type*> functions;
  for (const Arm& binding : bindings) {
    if (without_constraints(binding.exp).kind != Exp::Kind::Fn)
      reject(binding.exp.span, "'val rec' needs a 'fn' expression here");
    recursive_pattern(binding.pat, functions.emplace_back(unknown()), bound);
  }
  require_distinct(bound, "this declaration");
  const Context::Scope scope(context_);
  context_.add(bound);
  for (std::size_t i = 0; i < bindings.size(); ++i) {
    const Exp& exp = bindings[i].exp;
    expect(functions[i], exp.kind == Exp::Kind::Fn ? function(exp, functions[i]) : expression(exp),
           exp.span, {"this function does not fit how it is used"});
  }
  line.witnesses.emplace_back(std::move(functions));
  return bound;
}

}  // namespace typecert::sml
