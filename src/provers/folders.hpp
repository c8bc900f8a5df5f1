// Puts exported folders on disk.
#pragma once

#include <filesystem>

#include "exporters/exporter.hpp"
#include "src/provers/signals.hpp"

namespace typecert {

/// Makes `path` if need be. Other files there stay.
void write_folder(const std::filesystem::path& path, const Folder& files);

/// A new private folder in the system's temporary one, which goes away with the object. A signal
/// that would end the program waits until it has.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder(ScratchFolder&&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ScratchFolder& operator=(ScratchFolder&&) = delete;
  ~ScratchFolder();

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }

 private:
  DeferredSignals signals_;
  std::filesystem::path path_;
};

}  // namespace typecert
