// The cache gives back only what this user put there.
#include "src/provers/cache.hpp"

#include <catch2/catch.hpp>

#include "tests/support/folder.hpp"

namespace typecert::test {
namespace {

namespace fs = std::filesystem;

TEST_CASE("the cache keeps an entry, for its owner alone") {
  const TempFolder folder;
  const Cache cache(folder / "a/cache");
  CHECK_FALSE(cache.find("one"));
  cache.store("one", "content");
  CHECK(cache.find("one") == "content");
  CHECK(fs::status(folder / "a/cache").permissions() == fs::perms::owner_all);
}

TEST_CASE("an entry that is not as it was stored is not found") {
  const TempFolder folder;
  const Cache cache(folder.path());
  cache.store("one", "content");
  cache.store("two", "other");
  const std::string bytes = folder.read("one.entry");
  const std::string path = folder / "one.entry";
  SECTION("altered") { folder.write("one.entry", "C" + bytes.substr(1)); }
  SECTION("cut") { folder.write("one.entry", bytes.substr(0, GENERATE(0, 7, 70))); }
  SECTION("swapped") { fs::rename(folder / "two.entry", path); }
  SECTION("open to others") {
    fs::permissions(path, GENERATE(fs::perms::group_write, fs::perms::others_write),
                    fs::perm_options::add);
  }
  SECTION("a link") {
    fs::rename(path, folder / "elsewhere");
    fs::create_symlink("elsewhere", path);
  }
  CHECK_FALSE(cache.find("one"));
  cache.store("one", "content");
  CHECK(cache.find("one") == "content");
}

TEST_CASE("a full cache drops the entry that was used longest ago, and no other file") {
  const TempFolder folder;
  const Cache cache(folder.path(), 2500);
  const std::string content(1000, 'x');
  folder.write("notes", content);
  for (const std::string key : {"one", "two"}) {
    cache.store(key, content);
    fs::last_write_time(folder / (key + ".entry"),
                        fs::file_time_type::clock::now() - std::chrono::hours(1));
  }
  CHECK(cache.find("one"));
  cache.store("three", content);
  CHECK((cache.find("one") && !cache.find("two") && cache.find("three")));
  CHECK(folder.has("notes"));
}

TEST_CASE("a cache that cannot be written is empty") {
  const TempFolder folder;
  const Cache cache(folder.write("file", "") + "/cache");
  cache.store("one", "content");
  CHECK_FALSE(cache.find("one"));
}

}  // namespace
}  // namespace typecert::test
