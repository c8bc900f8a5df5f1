// A growing array of plain values, for the tables that hold a whole certificate.
#pragma once

#include <cstdlib>
#include <new>
#include <span>
#include <utility>

namespace typecert {

/// Unlike a vector it grows by `realloc`, which moves a large block's pages without copying them.
template <class Item>
class Array : public std::span<Item> {
 public:
  Array() = default;
  Array(const Array& other) : View() { append(other); }
  Array(Array&& other) noexcept
      : View(std::exchange<View>(other, {})), capacity_(std::exchange(other.capacity_, 0)) {}
  Array& operator=(Array other) noexcept {
    std::swap<View>(*this, other);
    std::swap(capacity_, other.capacity_);
    return *this;
  }
  ~Array() { std::free(this->data()); }

  /// New items have no value yet.
  void resize(std::size_t size) {
    if (size > capacity_) reserve(2 * size);
    View::operator=({this->data(), size});
  }
  /// `items` must not point into the array.
  void append(std::span<const Item> items) {
    resize(this->size() + items.size());
    for (auto to = this->end() - items.size(); const Item& item : items) *to++ = item;
  }
  void push_back(Item item) { append({&item, 1}); }

 private:
  using View = std::span<Item>;

  [[gnu::noinline]] void reserve(std::size_t capacity) {
    void* const moved = std::realloc(this->data(), capacity * sizeof(Item));
    if (moved == nullptr) throw std::bad_alloc();
    View::operator=({static_cast<Item*>(moved), this->size()});
    capacity_ = capacity;
  }

  std::size_t capacity_ = 0;
};

}  // namespace typecert
