// A certificate's claims, and their derivations as proof trees that each fit a page.
#pragma once

#include "exporters/latex/typesetter.hpp"

namespace typecert {

/// Each step that has premises is set once, so the text grows linearly with the certificate.
std::string claims_and_trees(const Typesetter& tex, const Certificate& certificate);

}  // namespace typecert
