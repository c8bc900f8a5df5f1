// Finds the steps that a reader asks for.
#pragma once

#include "checker/kernel/certificate.hpp"

namespace typecert {

/// `position` is "[FILE:]LINE[:COLUMN]". With a column, this gives the steps about the narrowest
/// phrase around it; without, those about the outermost phrases that begin on the line. They come
/// in reading order, less those that are premises of others. Fails with `Status::Unavailable`.
std::vector<StepId> steps_at(const Certificate& certificate, const std::string& position);

}  // namespace typecert
