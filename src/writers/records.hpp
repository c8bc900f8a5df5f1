// Lists a certificate's records in the one order that both encodings use.
#pragma once

#include <algorithm>
#include <ostream>
#include <unordered_map>

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// Gives `Sink` each source, each step after the terms that it is the first to use, the spans and
/// the claims. The order depends on the derivation alone, not on how its terms were made.
template <class Sink>
class RecordLister {
 public:
  RecordLister(const Certificate& certificate, Sink& sink)
      : certificate_(certificate),
        terms_(certificate.terms),
        sink_(sink),
        numbers_(terms_.size() / 3 + 1) {}

  void list() {
    for (const SourceLabel& source : certificate_.sources) sink_.source(source);
    std::vector<std::uint32_t> numbers;
    for (std::uint32_t n = 0; n < certificate_.steps.size(); ++n) {
      const Step step = certificate_.steps[StepId{n}];
      numbers.clear();
      for (const TermId term : step.conclusion) numbers.push_back(number(term));
      for (const TermId term : step.witnesses) numbers.push_back(number(term));
      sink_.step(n, step, numbers);
    }
    for (const SpanLabel& span : certificate_.spans) sink_.span(span, number(span.term));
    for (const StepId claim : certificate_.claims) sink_.claim(index(claim));
  }

 private:
  /// One more than the term's number, or 0 if it has not been listed. Terms lie at least three
  /// words apart.
  std::uint32_t& slot(TermId term) {
    if (!Terms::is_small(term)) return numbers_[index(term) / 3];
    // Addresses and counters are dense, and are fewer than the terms that hold them.
    const auto value = static_cast<std::size_t>(Terms::small(term));
    if (value >= numbers_.size()) return small_numbers_[term];
    if (value >= dense_numbers_.size()) dense_numbers_.resize(value + 1);
    return dense_numbers_[value];
  }

  std::uint32_t number(TermId term) {
    const std::uint32_t known = slot(term);
    return known != 0 ? known - 1 : list_term(term);
  }

  std::uint32_t list_term(TermId root) {
    pending_.push_back(root);
    while (!pending_.empty()) {
      const TermId term = pending_.back();
      const std::size_t before = pending_.size();
      const TermSpan arguments = terms_.arguments(term);
      for (std::size_t i = arguments.size(); i-- > 0;) {
        if (slot(arguments[i]) == 0) pending_.push_back(arguments[i]);
      }
      if (pending_.size() > before) continue;
      pending_.pop_back();
      if (slot(term) == 0) emit(term);
    }
    return slot(root) - 1;
  }

  void emit(TermId term) {
    const ConstructorId head = terms_.head(term);
    if (head == ConstructorId::String) {
      sink_.string(count_, terms_.string(term));
    } else if (head == ConstructorId::Integer) {
      sink_.integer(count_, Terms::is_small(term) ? std::to_string(Terms::small(term))
                                                  : terms_.integer(term).get_str());
    } else {
      arguments_.clear();
      for (const TermId argument : terms_.arguments(term)) arguments_.push_back(slot(argument) - 1);
      sink_.term(count_, head, arguments_);
    }
    slot(term) = ++count_;
  }

  const Certificate& certificate_;
  const Terms& terms_;
  Sink& sink_;
  std::vector<std::uint32_t> numbers_, dense_numbers_;
  struct SeededHash {
    std::uint64_t seed;
    std::size_t operator()(TermId term) const { return hash_terms(seed, {&term, 1}); }
  };
  std::unordered_map<TermId, std::uint32_t, SeededHash> small_numbers_{0,
                                                                       SeededHash{random_seed()}};
  std::vector<TermId> pending_;
  std::vector<std::uint32_t> arguments_;
  std::uint32_t count_ = 0;
};

using Numbers = std::span<const std::uint32_t>;

/// Collects small writes into large ones.
class OutputBuffer {
 public:
  explicit OutputBuffer(std::ostream& out) : out_(out) {}

  /// Space for `size` more bytes. Hand the end of what was written to `commit`.
  char* reserve(std::size_t size) {
    if (used_ + size > bytes_.size()) flush();
    if (size > bytes_.size()) bytes_.resize(size);
    return bytes_.data() + used_;
  }
  void commit(const char* end) { used_ = end - bytes_.data(); }
  void put(std::string_view text) { commit(std::ranges::copy(text, reserve(text.size())).out); }
  void flush() {
    out_.write(bytes_.data(), static_cast<std::streamsize>(used_));
    used_ = 0;
  }

 private:
  std::ostream& out_;
  std::vector<char> bytes_ = std::vector<char>(1 << 16);
  std::size_t used_ = 0;
};

}  // namespace typecert
