#include "src/command/audit_report.hpp"

#include "src/support/stack.hpp"

namespace typecert {
namespace {

constexpr std::size_t files_in_summary = 10, lines_in_summary = 60;

std::string counted(std::size_t count, const std::string& noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::size_t count_members(const Declared& declared) {
  const Nested nested;
  std::size_t count = 0;
  for (const Declared& member : declared.members) count += 1 + count_members(member);
  return count;
}

class Writer {
 public:
  Writer(const Audited& audited, bool full, Report& report)
      : audited_(audited), full_(full), report_(report) {}

  void write() {
    report_.json.update(
        {{"dialect", audited_.dialect}, {"library_edition", audited_.library_edition}});
    report_.print("  dialect: " + audited_.dialect + ", with edition " +
                  std::to_string(audited_.library_edition) + " of the library\n");
    write_files();
    write_interface();
    if (audited_.effects) {
      write_run(*audited_.effects);
      write_store();
    } else {
      report_.print("run: none is claimed\n");
    }
    if (shortened_) report_.print("This is a summary; --full shows the rest.\n");
  }

 private:
  /// Prints the first of the lines, where there are `count` in all.
  void section(const std::string& heading, const Strings& lines, std::size_t most,
               std::size_t count = 0) {
    count = std::max(count, lines.size());
    const std::size_t shown = full_ ? lines.size() : std::min(lines.size(), most);
    report_.print(heading + (count == 0 ? ": none\n" : ":\n"));
    for (std::size_t i = 0; i < shown; ++i) report_.print("  " + harmless(lines[i], '\t') + "\n");
    if (shown == count) return;
    report_.print("  … and " + std::to_string(count - shown) + " more\n");
    shortened_ = true;
  }

  void write_files() {
    Strings files;
    for (const Text& source : audited_.sources) files.push_back(source.name);
    report_.json["files"] = files;
    section("files", files, files_in_summary);
  }

  void add_lines(const Declared& declared, const std::string& indent, bool whole, Strings& lines) {
    const Nested nested;
    std::string text = declared.text;
    if (declared.binding) {
      const Binding& binding = audited_.bindings[*declared.binding];
      if (binding.value && *binding.value != "fn") text += " = " + *binding.value;
    }
    if (declared.members.empty() || !whole) {
      if (!declared.members.empty())
        text += " (* " + counted(count_members(declared), "line") + " *)";
      return lines.push_back(indent + text + (declared.closing.empty() ? "" : " ") +
                             declared.closing);
    }
    lines.push_back(indent + text);
    for (const Declared& member : declared.members) add_lines(member, indent + "  ", true, lines);
    if (!declared.closing.empty()) lines.push_back(indent + declared.closing);
  }

  Strings interface_lines(bool whole) {
    Strings lines;
    for (const Declared& declared : audited_.interface) add_lines(declared, "", whole, lines);
    return lines;
  }

  void write_interface() {
    const Strings lines = interface_lines(true);
    const bool whole = full_ || lines.size() <= lines_in_summary;
    shortened_ = shortened_ || !whole;
    section("interface", whole ? lines : interface_lines(false), lines_in_summary);
    if (!report_.as_json) return;
    Json bindings = Json::array();
    for (const Binding& binding : audited_.bindings) {
      bindings.push_back({{"name", binding.name}, {"type", binding.type}});
      if (binding.value) bindings.back()["value"] = *binding.value;
    }
    report_.json["interface"] = lines;
    report_.json["bindings"] = std::move(bindings);
  }

  /// Each line is marked, so that a program cannot print a line of the report.
  void write_stream(const std::string& heading, std::string_view text) {
    Strings lines;
    while (!text.empty()) {
      const std::size_t end = std::min(text.find('\n'), text.size());
      lines.push_back("| " + std::string(text.substr(0, end)));
      text.remove_prefix(std::min(end + 1, text.size()));
    }
    section(heading, lines, lines_in_summary);
  }

  void write_run(const Effects& effects) {
    report_.json["output"] = effects.output;
    report_.json["error_output"] = effects.error_output;
    report_.json["exception"] = effects.exception ? Json(*effects.exception) : Json();
    report_.json["exit_status"] = effects.exit_status ? Json(*effects.exit_status) : Json();
    write_stream("output", effects.output);
    if (!effects.error_output.empty()) write_stream("standard error", effects.error_output);
    std::string result = "the program runs to its end";
    if (audited_.uncaught) result = "uncaught exception " + *audited_.uncaught;
    if (effects.exit_status) result = "exit with status " + std::to_string(*effects.exit_status);
    report_.json["result"] = result;
    report_.print("result: " + result + "\n");
  }

  void write_store() {
    Strings lines;
    Json cells = Json::array();
    for (const StoredCell& cell : audited_.store) {
      cells.push_back({{"address", cell.address}, {"type", cell.type}, {"value", cell.value}});
      lines.push_back("@" + std::to_string(cell.address) + " : " + cell.type + " = " + cell.value);
    }
    report_.json["cells"] = audited_.cells;
    report_.json["store"] = std::move(cells);
    section("store", lines, cells_in_summary, audited_.cells);
  }

  const Audited& audited_;
  bool full_;
  Report& report_;
  bool shortened_ = false;
};

}  // namespace

void report_audited(const Audited& audited, bool full, Report& report) {
  Writer(audited, full, report).write();
}

}  // namespace typecert
