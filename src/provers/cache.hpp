// Keeps the files that a prover has compiled, from one run to the next.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

namespace typecert {

/// $XDG_CACHE_HOME/typecert, or else ~/.cache/typecert; empty if neither can be told.
std::filesystem::path user_cache_folder();

/// A prover believes what it has compiled, so an entry counts only if this user owns it, nobody
/// else may write it, and it is intact and under its own key. No failure is an error: the entry is
/// just not there.
class Cache {
 public:
  /// With an empty path, it holds nothing. The entries used longest ago go to keep it in `bytes`.
  explicit Cache(std::filesystem::path folder, std::uintmax_t bytes = 500'000'000)
      : folder_(std::move(folder)), bytes_(bytes) {}

  /// A key is a SHA-256.
  [[nodiscard]] std::optional<std::string> find(const std::string& key) const;
  void store(const std::string& key, const std::string& content) const;

 private:
  void trim() const;

  std::filesystem::path folder_;
  std::uintmax_t bytes_;
};

}  // namespace typecert
