// pin-forgeries [--discard] [CALCULUS...]
//
// Drops each premise and side condition of the built-in calculi in turn, finds a forgery for each
// that the pinned ones miss, rewrites the .forgeries files, and reports what is left.
#include <algorithm>
#include <iostream>

#include "checker/text/notation.hpp"
#include "src/support/files.hpp"
#include "src/support/stack.hpp"
#include "tests/mutation/pins.hpp"
#include "tests/mutation/search.hpp"

namespace typecert::mutation {
namespace {

/// A forgery that the rules now take is the very thing that the file is there to catch.
void drop_accepted(std::vector<Pin>& pins, Bench& bench, bool discard) {
  std::erase_if(pins, [&](const Pin& pin) {
    if (bench.objection(pin.forgery)) return false;
    if (discard) return true;
    throw Error(Status::Rejected, "the rules now take the forgery '" + pin.title +
                                      "'; if that is meant, run this with --discard");
  });
}

/// Keeps an old forgery where there is one, so that the file changes only where the rules do.
std::vector<Pin> cover(const std::vector<Pin>& old, const Corpus& corpus, Bench& bench) {
  Mutator mutator(bench, corpus);
  std::vector<Pin> pins;
  for (const Weakening& weakening : weakenings(bench.calculus())) {
    const std::string title = name_of(bench.calculus(), weakening);
    const auto kept = std::ranges::find_if(old, [&](const Pin& pin) {
      if (would_load(bench.calculus(), weakening)) return bench.exposes(pin.forgery, weakening);
      const std::string line = title.substr(title.find(' ') + 1) + ",";
      return pin.title == title && bench.objection(pin.forgery).value_or("").starts_with(line);
    });
    const std::optional<Forgery> forgery =
        kept != old.end() ? kept->forgery : find_forgery(weakening, corpus, bench, mutator);
    if (forgery) pins.push_back({title, *forgery});
  }
  return pins;
}

void report(const Pins& pins, const Corpus& corpus, const Calculus& calculus) {
  const std::vector<Weakening> all = weakenings(calculus);
  const auto premises = std::ranges::count(all, true, &Weakening::drops_premise);
  const auto loading =
      std::ranges::count_if(all, [&](const Weakening& one) { return would_load(calculus, one); });
  std::cout << calculus.name << ": " << premises << " premises and " << std::ssize(all) - premises
            << " side conditions dropped; " << std::ssize(all) - loading << " do not load, "
            << loading - std::ssize(pins.unnoticed) << " are caught, " << pins.unnoticed.size()
            << " go unnoticed. " << corpus.certificates << " certificates use "
            << calculus.rules.size() - pins.unused.size() << " of " << calculus.rules.size()
            << " rules.\n";
  for (const std::string& name : pins.unnoticed) std::cout << "  unnoticed: " << name << '\n';
  for (const std::string& name : pins.unused) std::cout << "  unused: " << name << '\n';
  for (const std::string& why : pins.unreadable) std::cout << "  replaced: " << why << '\n';
  std::cout.flush();
}

void update(const std::shared_ptr<const Calculus>& calculus, bool discard) {
  Bench bench(calculus);
  const std::string file = pin_file(*calculus);
  Pins pins = parse_pins(std::filesystem::exists(file) ? read_bytes(file) : "", bench);
  drop_accepted(pins.forgeries, bench, discard);
  const Corpus corpus = gather_corpus(bench);
  if (corpus.certificates == 0) {
    throw Error(Status::Unavailable,
                "no program has a certificate by the rules under schemas/ for " + calculus->name +
                    "; is the build up to date?");
  }
  pins.forgeries = cover(pins.forgeries, corpus, bench);
  pins.unnoticed = unnoticed_by(pins.forgeries, bench);
  pins.unused = corpus.unused_rules(*calculus);
  write_file(file, [&](std::ostream& out) { out << print_pins(pins, bench); });
  report(pins, corpus, *calculus);
}

}  // namespace
}  // namespace typecert::mutation

int main(int argc, char** argv) {
  using namespace typecert;
  std::set<std::string> wanted(argv + 1, argv + argc);
  const bool discard = wanted.erase("--discard") != 0;
  try {
    with_deep_stack(Limits{}.nesting, [&] {
      for (const auto& calculus : mutation::builtin_calculi()) {
        if (mutation::is_superseded(*calculus)) continue;
        if (wanted.empty() || wanted.contains(calculus->name)) mutation::update(calculus, discard);
      }
    });
  } catch (const Error& error) {
    std::cerr << render(error);
    return static_cast<int>(error.status);
  }
}
