// Reads the XML encoding, which docs/certificate-format.md specifies.
#pragma once

#include "checker/format/assembler.hpp"
#include "checker/text/text.hpp"

namespace typecert {

Certificate parse_xml(const std::string& name, std::string bytes, const RuleSource& rules,
                      const Limits& limits);

/// Decodes an XML file. Refuses it unless its bytes and characters are those that XML allows, and
/// its declaration is well formed and names their encoding.
Text decode_xml(const std::string& name, std::string bytes);

/// Refuses a tag that is not well formed. The text must have passed pugixml, and hold only a
/// declaration, comments and elements.
void check_tags(const Text& text);

}  // namespace typecert
