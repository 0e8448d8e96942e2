#include "axi_bench.h"

#include <stdexcept>
#include <string>

namespace eanupc {
namespace {

void require(bool condition, const char* fault) {
  if (!condition) throw std::runtime_error(fault);
}

// A sender lets go of a channel's valid only on a handshake. Gives whether it must hold on.
template <class Queue>
bool still_held(Queue& queue, bool valid, bool ready) {
  if (valid && ready) queue.pop_front();
  return valid && !ready;
}

constexpr bool high(CData line) { return line != 0; }
constexpr CData line(bool level) { return level ? 1 : 0; }

}  // namespace

AxiBench::AxiBench(Periods periods) : top_(in_random_state<Vaxi>(periods.sample)), clocks_(periods) {
  reset_bus();
  while (sample_reset_clocks > 0) tick();
}

void AxiBench::reset_bus() {
  write_addresses_.clear();
  write_data_.clear();
  read_addresses_.clear();
  open_writes_ = open_reads_ = 0;
  holds_write_address_ = holds_write_data_ = holds_read_address_ = false;
  refused_ = {};
  resetting_ = true;
  tick();
  resetting_ = false;
}

void AxiBench::tick() {
  for (TwoClocks::Edges edges{}; !edges.bus;) {
    edges = clocks_.next();
    if (edges.sample) {
      top_->s_axis_aresetn = line(sample_reset_clocks == 0);
      sample_reset_clocks = std::max(sample_reset_clocks - 1, 0);
      offer(*top_, samples.empty() ? Sample{} : samples.front(), random_);
      if (!samples.empty()) samples.pop_front();
    }
    if (edges.bus) drive_bus();
    top_->s_axis_aclk = top_->aclk = 0;
    top_->eval();

    if (edges.sample) require(top_->s_axis_tready == top_->s_axis_aresetn, "s_axis pushed back");
    if (edges.bus && !resetting_) observe_bus();
    top_->s_axis_aclk = line(edges.sample);
    top_->aclk = line(edges.bus);
    top_->eval();
  }
}

void AxiBench::drive_bus() {
  const auto willing = [&] { return !random_.chance(bus_stall_chance); };
  const auto noise = static_cast<std::uint32_t>(random_.bits());
  top_->aresetn = line(!resetting_);

  const bool address = holds_write_address_ || (!write_addresses_.empty() && willing());
  top_->s_axil_awvalid = line(address);
  top_->s_axil_awaddr = address ? write_addresses_.front() : noise & 0xFFF;
  const bool data = holds_write_data_ || (!write_data_.empty() && willing());
  top_->s_axil_wvalid = line(data);
  top_->s_axil_wdata = data ? write_data_.front().data : noise;
  top_->s_axil_wstrb = data ? write_data_.front().strobes : noise & 0xF;
  top_->s_axil_bready = line(willing());

  const bool reads = holds_read_address_ || (!read_addresses_.empty() && willing());
  top_->s_axil_arvalid = line(reads);
  top_->s_axil_araddr = reads ? read_addresses_.front() : noise >> 20;
  top_->s_axil_rready = line(willing());
  top_->m_axis_tready = line(!random_.chance(result_stall_chance));
}

void AxiBench::observe_bus() {
  Offers now{high(top_->s_axil_bvalid),
             top_->s_axil_bresp,
             high(top_->s_axil_rvalid),
             {top_->s_axil_rresp, top_->s_axil_rdata},
             high(top_->m_axis_tvalid)};
  std::copy_n(top_->m_axis_tdata.data(), now.beat.size(), now.beat.begin());

  require(!refused_.response || (now.response && now.bresp == refused_.bresp), "a write response changed");
  require(!refused_.reply ||
              (now.reply && now.read.response == refused_.read.response && now.read.data == refused_.read.data),
          "read data changed");
  require(!refused_.result || (now.result && now.beat == refused_.beat), "a result changed");
  require(!now.response || open_writes_ > std::max(write_addresses_.size(), write_data_.size()),
          "a write was answered before its address and data were taken");
  require(!now.reply || open_reads_ > read_addresses_.size(), "a read was answered before its address was taken");
  require(!now.result || high(top_->m_axis_tlast), "a result is not a whole packet");

  if (now.response && high(top_->s_axil_bready)) {
    write_responses.push_back(now.bresp);
    --open_writes_;
    now.response = false;
  }
  if (now.reply && high(top_->s_axil_rready)) {
    read_replies.push_back(now.read);
    --open_reads_;
    now.reply = false;
  }
  if (now.result && high(top_->m_axis_tready)) {
    beats.push_back(now.beat);
    now.result = false;
  }
  refused_ = now;

  holds_write_address_ = still_held(write_addresses_, high(top_->s_axil_awvalid), high(top_->s_axil_awready));
  holds_write_data_ = still_held(write_data_, high(top_->s_axil_wvalid), high(top_->s_axil_wready));
  holds_read_address_ = still_held(read_addresses_, high(top_->s_axil_arvalid), high(top_->s_axil_arready));
}

void AxiBench::idle(int clocks) {
  while (clocks-- > 0) tick();
}

void AxiBench::drain() {
  while (!samples.empty() || sample_reset_clocks > 0) tick();
  idle(600);
}

void AxiBench::post_write(std::uint32_t address, std::uint32_t data, int strobes) {
  write_addresses_.push_back(address);
  write_data_.push_back({data, strobes});
  ++open_writes_;
}

void AxiBench::post_read(std::uint32_t address) {
  read_addresses_.push_back(address);
  ++open_reads_;
}

void AxiBench::finish_transfers() {
  for (std::size_t patience = 1000 * (open_writes_ + open_reads_); open_writes_ + open_reads_ > 0; --patience) {
    require(patience > 0, "a transfer was never answered");
    tick();
  }
}

int AxiBench::try_write(std::uint32_t address, std::uint32_t data, int strobes) {
  post_write(address, data, strobes);
  finish_transfers();
  return write_responses.back();
}

AxiBench::Reply AxiBench::try_read(std::uint32_t address) {
  post_read(address);
  finish_transfers();
  return read_replies.back();
}

void AxiBench::write(std::uint32_t address, std::uint32_t data, int strobes) {
  if (try_write(address, data, strobes) != kOkay) throw std::runtime_error("cannot write " + std::to_string(address));
}

std::uint32_t AxiBench::read(std::uint32_t address) {
  const Reply reply = try_read(address);
  if (reply.response != kOkay) throw std::runtime_error("cannot read " + std::to_string(address));
  return reply.data;
}

}  // namespace eanupc
