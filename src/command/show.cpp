// typecert show
#include <utility>

#include "src/command/commands.hpp"
#include "src/command/readings.hpp"
#include "src/show/refusal.hpp"
#include "src/show/select.hpp"

namespace typecert {
namespace {

class Show : public Command {
 public:
  std::vector<Option> options() override {
    return {
        input_.path_option(),
        input_.rules_option(),
        {"--depth", &depth_, "Show so many levels of premises (default: all, or an outline)"},
        {"--step", &from_.step, "Start from the step with this number, and explain it"},
        {"--at", &from_.position, "Start from the step about the source at [FILE:]LINE[:COLUMN]"},
        {"--full", &full_, "Show every step: those of lists and of the library, and no outline"},
        {"--conditions", &style_.conditions, "Show side conditions too"},
        {"--terms", &terms_, "Show the checked terms in place of the source's text"},
        {"--plain", &plain_, "Show constructors in place of the calculus's notation"},
        {"--width", &style_.width, "Shorten each judgment to about so many characters, up to 5000"},
    };
  }

  void run(Report& report) override {
    from_.validate();
    const bool quotes = !terms_ && !plain_ && !report.as_json;
    const std::size_t longest_quote =
        quotes ? std::clamp<std::uint64_t>(style_.width, 1, Abridger::widest) : 0;
    const auto reading =
        open_reading(input_, limits, {plain_, full_ || report.as_json, longest_quote});
    const std::optional<StepId> refused = reading->refused_step();
    if (refused && !from_.is_given() && !full_) {
      from_.step = index(*refused);
      depth_ = depth_.value_or(1);
    }
    const std::vector<StepId> roots = from_.roots(reading->certificate());
    if (report.as_json) {
      describe(*reading, roots, report.json);
    } else {
      print(*reading, roots, report);
    }
    if (refused) throw refusal_error(*reading, input_.path, report.as_json);
  }

 private:
  void print(Reading& reading, const std::vector<StepId>& roots, const Report& report) const {
    Display display(reading, style_);
    if (const auto refused = reading.refused_step()) {
      report.print("REFUSED: the checker does not accept step " + std::to_string(index(*refused)) +
                   ", so this certificate proves nothing.\n\n");
    }
    if (from_.is_given()) report.print(display.explanation(roots.front()));
    const bool chooses = !depth_ && !full_;
    const Extent extent = chooses ? outline_extent(reading.shape(), roots) : Extent{depth_};
    const char* gap = "";
    walk_tree(reading.shape(), roots, extent, [&](const TreeRow& row) {
      if (row.branches.empty()) report.print(std::exchange(gap, "\n"));
      report.print(display.row(row));
    });
    if (chooses && extent.depth) {
      report.print(std::exchange(gap, "") +
                   ("This is an outline of " + std::to_string(reading.certificate().steps.size()) +
                    " steps, to depth " + std::to_string(*extent.depth) +
                    ". For more, give --step, --at, --depth or --full.\n"));
    }
    if (reading.sugar().has_quoted()) {
      report.print(gap + std::string("Phrases are quoted from the source, which is only a label "
                                     "unless audited; --terms shows what was checked.\n"));
    }
  }

  void describe(Reading& reading, const std::vector<StepId>& roots, Json& json) const {
    Display display(reading, style_);
    json["steps"] = reading.certificate().steps.size();
    json["roots"] = roots;
    Json rows = Json::array();
    walk_tree(reading.shape(), roots, {depth_}, [&](const TreeRow& row) {
      if (row.is_first) rows.push_back(describe(reading, display, row.step));
    });
    json["derivation"] = std::move(rows);
  }

  Json describe(const Reading& reading, Display& display, StepId id) const {
    const auto premises = reading.certificate().steps[id].premises;
    Json json = {
        {"step", index(id)},
        {"rule", reading.certificate().calculus->rules[reading.certificate().steps[id].rule].name},
        {"conclusion", display.conclusion(id)},
        {"premises", std::vector(premises.begin(), premises.end())}};
    if (style_.conditions) json["conditions"] = display.conditions(id);
    if (const auto place = display.place(id)) {
      json.update({{"file", place->file}, {"line", place->line}, {"column", place->column}});
    }
    return json;
  }

  CertificateInput input_;
  Selection from_;
  std::optional<std::uint64_t> depth_;
  bool full_ = false, terms_ = false, plain_ = false;
  DisplayOptions style_;
};

}  // namespace

std::unique_ptr<Command> show_command() { return std::make_unique<Show>(); }

}  // namespace typecert
