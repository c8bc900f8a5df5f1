// typecert show
#include <utility>

#include "src/command/commands.hpp"
#include "src/command/inputs.hpp"
#include "src/show/display.hpp"
#include "src/show/select.hpp"

namespace typecert {
namespace {

class Show : public Command {
 public:
  std::vector<Option> options() override {
    return {
        input_.path_option(),
        input_.rules_option(),
        {"--depth", &depth_, "Show so many levels of premises (default: all)"},
        {"--step", &step_, "Start from the step with this number, and explain it"},
        {"--at", &position_, "Start from the step about the source at [FILE:]LINE[:COLUMN]"},
        {"--conditions", &style_.conditions, "Show side conditions too"},
        {"--plain", &style_.plain, "Show constructors in place of the calculus's notation"},
        {"--width", &style_.width, "Shorten each judgment to about so many characters, up to 5000"},
    };
  }

  void run(Report& report) override {
    if (step_ && !position_.empty()) {
      throw Error(Status::Unavailable, "give --step or --at, not both");
    }
    const Checked checked = input_.read_and_check(limits);
    const std::vector<StepId> roots = choose_roots(*checked);
    Display display(checked, style_);
    report.json["steps"] = checked->steps.size();
    report.json["roots"] = roots;
    Json rows = Json::array();
    if (step_ || !position_.empty()) report.print(display.explanation(roots.front()));
    const char* gap = "";
    walk_tree(checked->steps, roots, depth_, [&](const TreeRow& row) {
      if (report.as_json) {
        if (row.is_first) rows.push_back(describe(*checked, display, row.step));
        return;
      }
      if (row.branches.empty()) report.print(std::exchange(gap, "\n"));
      report.print(display.row(row));
    });
    report.json["derivation"] = std::move(rows);
  }

 private:
  [[nodiscard]] std::vector<StepId> choose_roots(const Certificate& certificate) const {
    if (!position_.empty()) return steps_at(certificate, position_);
    if (!step_) return certificate.claims;
    if (*step_ < certificate.steps.size()) return {static_cast<StepId>(*step_)};
    throw Error(Status::Unavailable, "--step: there is no step " + std::to_string(*step_) +
                                         "; the last is " +
                                         std::to_string(certificate.steps.size() - 1));
  }

  Json describe(const Certificate& certificate, Display& display, StepId id) const {
    const auto premises = certificate.steps[id].premises;
    Json json = {{"step", index(id)},
                 {"rule", display.rule(id).name},
                 {"conclusion", display.conclusion(id)},
                 {"premises", std::vector(premises.begin(), premises.end())}};
    if (style_.conditions) json["conditions"] = display.conditions(id);
    if (const auto place = display.place(id)) {
      json.update({{"file", place->file}, {"line", place->line}, {"column", place->column}});
    }
    return json;
  }

  CertificateInput input_;
  std::optional<std::uint64_t> depth_, step_;
  std::string position_;
  DisplayOptions style_;
};

}  // namespace

std::unique_ptr<Command> show_command() { return std::make_unique<Show>(); }

}  // namespace typecert
