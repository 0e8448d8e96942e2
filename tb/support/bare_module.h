// A Verilated module with no model beside it, whose ports a test sets itself. It has had one clock of reset.
#pragma once

#include "harness/instance.h"
#include "support/catch.h"

namespace eanupc {

template <class Top>
class BareModule {
 public:
  BareModule() {
    top_->rst_i = 1;
    tick();
    top_->rst_i = 0;
  }

  Top* operator->() { return top_.get(); }

  void tick() { run_clocks(*top_); }

  template <class Condition>
  void tick_until(Condition holds) {
    for (int clocks = 0; !holds(); ++clocks) {
      if (clocks == 10'000) FAIL("the module never answers");
      tick();
    }
  }

 private:
  std::shared_ptr<Top> top_ = in_random_state<Top>(1);
};

}  // namespace eanupc
