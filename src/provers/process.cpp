#include "src/provers/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <system_error>

#include "checker/kernel/error.hpp"

namespace typecert {
namespace {

[[noreturn]] void cannot_run(const std::string& program, int fault) {
  throw Error(Status::Unavailable, "cannot run " + program + ": " +
                                       (fault == ENOENT ? "it is not on the PATH; is it installed?"
                                                        : std::generic_category().message(fault)));
}

class Pipe {
 public:
  explicit Pipe(const std::string& program) {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) cannot_run(program, errno);
  }
  Pipe(const Pipe&) = delete;
  Pipe(Pipe&&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  Pipe& operator=(Pipe&&) = delete;
  ~Pipe() {
    close(ends_[0]);
    if (ends_[1] >= 0) close(ends_[1]);
  }

  [[nodiscard]] int write_end() const { return ends_[1]; }

  /// Everything that other processes write, until the last of them lets go.
  std::string drain() {
    close(ends_[1]);
    ends_[1] = -1;
    std::string text;
    std::array<char, 1 << 14> buffer = {};
    for (;;) {
      const ssize_t count = read(ends_[0], buffer.data(), buffer.size());
      if (count > 0) {
        text.append(buffer.data(), static_cast<std::size_t>(count));
      } else if (count == 0 || errno != EINTR) {
        return text;
      }
    }
  }

 private:
  std::array<int, 2> ends_ = {-1, -1};
};

/// Runs in the child, where only system calls are safe. It returns only on failure.
void become(char* const* words, const char* folder, const char* input, int output) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (rlimit stack = {}; getrlimit(RLIMIT_STACK, &stack) == 0) {
    stack.rlim_cur = stack.rlim_max;
    setrlimit(RLIMIT_STACK, &stack);
  }
  if (chdir(folder) != 0 || dup2(open(input, O_RDONLY), STDIN_FILENO) < 0) return;
  if (dup2(output, STDOUT_FILENO) < 0 || dup2(output, STDERR_FILENO) < 0) return;
  execvp(words[0], words);
}

}  // namespace

ProverRun run_prover(const std::vector<std::string>& command, const std::filesystem::path& folder,
                     const std::string& input) {
  const std::string& program = command.at(0);
  std::vector<std::string> copies = command;
  std::vector<char*> words;
  words.reserve(copies.size() + 1);
  for (std::string& word : copies) words.push_back(word.data());
  words.push_back(nullptr);

  Pipe output(program);
  Pipe faults(program);
  const pid_t child = fork();
  if (child < 0) cannot_run(program, errno);
  if (child == 0) {
    become(words.data(), folder.c_str(), input.c_str(), output.write_end());
    const auto fault = static_cast<unsigned char>(errno);
    _exit(write(faults.write_end(), &fault, 1) == 1 ? 126 : 127);
  }
  const std::string fault = faults.drain();
  ProverRun run = {0, output.drain()};
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) cannot_run(program, errno);
  }
  if (!fault.empty()) cannot_run(program, static_cast<unsigned char>(fault[0]));
  run.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  return run;
}

}  // namespace typecert
