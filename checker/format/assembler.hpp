// What the two readers share: it numbers records and refuses references that lead nowhere.
#pragma once

#include "checker/format/reader.hpp"

namespace typecert {

class Assembler {
 public:
  Assembler(std::uint64_t format, const std::string& calculus, std::uint64_t version,
            const ReadOptions& options);

  [[nodiscard]] TermId term(std::uint64_t number) const {
    if (number >= terms.size()) missing("term", number);
    return terms[number];
  }
  [[nodiscard]] StepId step(std::uint64_t number) const {
    if (number >= certificate.steps.size()) missing("step", number);
    return static_cast<StepId>(number);
  }
  void add_integer(std::string_view decimal);
  void add_span(std::uint64_t step, std::uint64_t term, std::uint64_t source, std::uint64_t begin,
                std::uint64_t end);

  Certificate certificate;
  std::vector<TermId> terms;  ///< By their numbers in the file.

 private:
  [[noreturn]] static void missing(const std::string& what, std::uint64_t number);
};

[[noreturn]] inline void malformed(const std::string& message) {
  throw Error(Status::Rejected, message);
}

Certificate parse_xml(const std::string& name, std::string bytes, const ReadOptions& options);
Certificate parse_binary(std::string_view bytes, const ReadOptions& options);

}  // namespace typecert
