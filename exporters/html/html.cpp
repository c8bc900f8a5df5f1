#include "exporters/html/html.hpp"

#include "checker/text/text.hpp"
#include "exporters/html/data.hpp"

namespace typecert {

const std::map<std::string, std::string_view>& html_page_files();

namespace {

std::string base64_of_hexadecimal(const std::string& digits) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < digits.size(); at += 3) {
    const std::size_t bits = std::stoul((digits.substr(at, 3) + "00").substr(0, 3), nullptr, 16);
    text += alphabet[bits >> 6];
    if (at + 1 < digits.size()) text += alphabet[bits & 63];
  }
  return text + std::string((4 - text.size() % 4) % 4, '=');
}

/// Replaces each "{{name}}" of the template. What is put in is not searched again.
std::string fill(std::string_view page, const std::map<std::string_view, std::string_view>& parts) {
  std::string text;
  for (std::size_t open = page.find("{{"); open != std::string::npos; open = page.find("{{")) {
    const std::size_t close = page.find("}}", open);
    text.append(page.substr(0, open)).append(parts.at(page.substr(open + 2, close - open - 2)));
    page.remove_prefix(close + 2);
  }
  return text.append(page);
}

}  // namespace

Folder export_html(Reading& reading) {
  const auto& files = html_page_files();
  std::string script = "\"use strict\";\n";
  for (const auto& [name, content] : files) {
    if (name.ends_with(".js")) script += content;
  }
  // The page's policy lets only the script with this hash run, and nothing be fetched.
  const std::string hash = base64_of_hexadecimal(sha256(script));
  const std::string data = page_data(reading);
  Folder folder;
  folder["index.html"] =
      fill(files.at("index.html"),
           {{"hash", hash}, {"style", files.at("style.css")}, {"data", data}, {"script", script}});
  return folder;
}

}  // namespace typecert
