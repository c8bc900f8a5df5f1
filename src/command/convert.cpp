// typecert convert
#include "src/command/commands.hpp"
#include "src/command/inputs.hpp"
#include "src/command/outputs.hpp"

namespace typecert {
namespace {

class Convert : public Command {
 public:
  std::vector<Option> options() override {
    return {input_.path_option(),
            {"-o,--output", &output_, "Binary if it ends in .cert, else XML", true},
            input_.rules_option()};
  }

  void run(Report& report) override {
    will_write(output_, report);
    // The binary encoding cannot even express a step of the wrong shape, so check first.
    save_certificate(*input_.read_and_check(limits), output_, report);
  }

 private:
  CertificateInput input_;
  std::string output_;
};

}  // namespace

std::unique_ptr<Command> convert_command() { return std::make_unique<Convert>(); }

}  // namespace typecert
