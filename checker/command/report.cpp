// How a command fails, and how its program ends.
#include <csignal>

#include "checker/command/command.hpp"
#include "checker/text/notation.hpp"

namespace typecert {

Json note_json(const Note& note) {
  Json json = {{"message", note.message}};
  if (!note.place.file.empty()) json["file"] = note.place.file;
  if (note.place.line != 0) json["line"] = note.place.line;
  if (note.place.column != 0) json["column"] = note.place.column;
  return json;
}

std::optional<Error> attempt(const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (const Error& error) {
    return error;
  } catch (const std::bad_alloc&) {
    return Error(Status::Limit, "out of memory");
  } catch (const std::exception& error) {
    return Error(Status::Unavailable, error.what());
  }
}

void record_failure(const Error& error, Json& json) {
  json["status"] = static_cast<int>(error.status);
  Json& fault = json["error"] = note_json({error.what(), error.place});
  if (error.step) fault["step"] = *error.step;
  if (!error.rule.empty()) fault["rule"] = error.rule;
  for (const Note& note : error.notes) fault["notes"].push_back(note_json(note));
}

void run_program(const Strings& arguments, const std::function<void(Report&)>& work) {
  // GMP's own allocator aborts when memory runs out.
  constexpr auto resize = [](void* block, std::size_t /*old_size*/, std::size_t size) {
    void* moved = std::realloc(block, size);
    return moved != nullptr ? moved : throw std::bad_alloc();
  };
  mp_set_memory_functions([](auto size) { return decltype(resize){}(nullptr, 0, size); }, resize,
                          {});
  (void)std::signal(SIGXFSZ, SIG_IGN);  // Past `ulimit -f`, a write fails as on a full disk.
  Report report{std::ranges::count(arguments, "--json") != 0};
  std::optional<Error> error = attempt([&] { work(report); });
  if (error) record_failure(*error, report.json);
  if (report.as_json) {
    std::cout << report.json.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
  }
  const bool lost = !std::cout.flush() && !error;
  if (lost) error = Error(Status::Unavailable, "cannot write to standard output");
  if (error && (lost || !report.as_json)) std::cerr << render(*error);
  // Taking the loaded rules apart would only cost time.
  std::_Exit(error ? static_cast<int>(error->status) : 0);
}

}  // namespace typecert
