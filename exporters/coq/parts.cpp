#include "exporters/coq/parts.hpp"

#include <algorithm>

namespace typecert::coq {
namespace {

/// Coq reads terms recursively, so a long list is split into pages.
constexpr std::size_t list_page_length = 100;

/// Each `Print Assumptions` reads the whole derivation, so one serves for more theorems than this.
constexpr std::size_t most_separate_reports = 8;

std::string sentence(const std::string& start, const Strings& modules) {
  return modules.empty() ? "" : start + " " + join(modules, " ") + ".\n";
}

/// Coq is slow to read even spaces. No literal spans lines, so none is changed.
std::string unindented(std::string_view text) {
  std::string result;
  for (const char c : text) {
    if (c != ' ' || !result.ends_with('\n')) result += c;
  }
  return result;
}

std::string report_together(const Strings& theorems) {
  Strings items;
  for (const std::string& theorem : theorems) items.push_back("Language.Proved " + theorem);
  return "\nFrom Typecert Require Language.\nImport Coq.Lists.List.ListNotations.\n" +
         define_list("theorems", "Language.theorem", items) + "Print Assumptions theorems.\n";
}

std::string report(const Strings& theorems) {
  if (theorems.size() > most_separate_reports) return report_together(theorems);
  std::string text = theorems.empty() ? "" : "\n";
  for (const std::string& theorem : theorems) text += "Print Assumptions " + theorem + ".\n";
  return text;
}

}  // namespace

void add_file(Folder& folder, const std::string& name, std::string text) {
  if (!folder.emplace(name, std::move(text)).second) {
    throw std::logic_error("an export has two files " + name);
  }
  folder.try_emplace("_CoqProject", "-Q . Typecert\n").first->second += name + "\n";
}

void add_part(Folder& folder, const Part& part) {
  add_file(folder, part.name + ".v",
           comment(part.about) + sentence("From Typecert Require", part.needs) +
               sentence("From Typecert Require Import", part.imports) + part.body +
               report(part.theorems));
}

std::string join_parts(const std::vector<Part>& parts) {
  std::set<std::string> files;
  std::string modules;
  Strings theorems;
  for (const Part& part : parts) {
    files.insert(part.needs.begin(), part.needs.end());
    files.insert(part.imports.begin(), part.imports.end());
    modules += "\nModule " + part.name + ".\n" + sentence("Import", part.imports) +
               unindented(part.body) + "End " + part.name + ".\n";
    for (const std::string& theorem : part.theorems) theorems.push_back(part.name + "." + theorem);
  }
  for (const Part& part : parts) files.erase(part.name);
  return sentence("From Typecert Require", {files.begin(), files.end()}) + modules +
         report_together(theorems);
}

std::string define_list(const std::string& name, const std::string& type, const Strings& items) {
  const std::string declared = " : Datatypes.list " + type + " :=\n";
  if (items.size() <= list_page_length) {
    return "Definition " + name + declared + "  [" + join(items, ";\n   ") + "].\n";
  }
  std::string text;
  Strings pages;
  for (auto first = items.begin(); first != items.end();) {
    const auto last = first + std::min<std::ptrdiff_t>(items.end() - first, list_page_length);
    pages.push_back(name + "_" + std::to_string(pages.size() + 1));
    text += define_list(pages.back(), type, {first, last});
    first = last;
  }
  return text + define_list(name + "_parts", "(Datatypes.list " + type + ")", pages) +
         "Definition " + name + declared + "  List.concat " + name + "_parts.\n";
}

}  // namespace typecert::coq
