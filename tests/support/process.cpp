#include "tests/support/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <system_error>

#include "tests/support/folder.hpp"

namespace typecert::test {
namespace {

std::vector<char*> pointers(std::vector<std::string>& words) {
  std::vector<char*> result;
  result.reserve(words.size() + 1);
  for (std::string& word : words) result.push_back(word.data());
  result.push_back(nullptr);
  return result;
}

std::vector<std::string> environment() {
  std::vector<std::string> variables;
  for (char** variable = environ; *variable != nullptr; ++variable) {
    std::string& added = variables.emplace_back(*variable);
    if (added.starts_with("PATH=")) added.insert(5, TYPECERT_BIN ":");
  }
  return variables;
}

}  // namespace

Ran run(const std::vector<std::string>& command, const Surroundings& surroundings) {
  const TempFolder streams;
  const std::string in = streams.write("in", surroundings.input);
  const std::string out = streams / "out";
  const std::string err = streams / "err";
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, in.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out.c_str(), O_WRONLY | O_CREAT, 0600);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err.c_str(), O_WRONLY | O_CREAT, 0600);
  if (!surroundings.folder.empty()) {
    posix_spawn_file_actions_addchdir_np(&actions, surroundings.folder.c_str());
  }

  std::vector<std::string> words = command;
  if (words.at(0).starts_with("typecert")) words[0].insert(0, TYPECERT_BIN "/");
  std::vector<std::string> variables = environment();
  pid_t child = 0;
  const int fault = posix_spawnp(&child, words[0].c_str(), &actions, nullptr,
                                 pointers(words).data(), pointers(variables).data());
  posix_spawn_file_actions_destroy(&actions);
  if (fault != 0) throw std::system_error(fault, std::generic_category(), "cannot run " + words[0]);
  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), streams.read("out"),
          streams.read("err")};
}

Ran shell(const std::string& script, const Surroundings& surroundings) {
  return run({"bash", "-euo", "pipefail", "-c", script}, surroundings);
}

}  // namespace typecert::test
