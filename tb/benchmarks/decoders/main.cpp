// Runs the core, zxing-cpp and ZBar on the same rows of the files that a folder's truth.tsv names.
#include <fmt/format.h>

#include <chrono>
#include <filesystem>
#include <iostream>

#include "readers.h"

namespace eanupc {
namespace {

struct Count {
  void add(const Numbers& reported, const Numbers& truth) {
    bool any_right = false;
    bool any_wrong = false;
    for (const std::string& number : reported) (truth.count(number) > 0 ? any_right : any_wrong) = true;
    right += any_right ? 1 : 0;
    wrong += any_wrong ? 1 : 0;
  }

  long right = 0;
  long wrong = 0;
};

struct Score {
  Reader reader;
  Count files;
  Count rows;
  std::chrono::duration<double> time;  // on the single rows, of which no decoder can skip any

  void add(const Scans& capture, const Numbers& truth) {
    files.add(reader.read(capture), truth);
    const auto start = std::chrono::steady_clock::now();
    for (const Scan& row : capture) rows.add(reader.read({row}), truth);
    time += std::chrono::steady_clock::now() - start;
  }
};

void print(const std::vector<Score>& scores, std::size_t files, double samples) {
  fmt::print("{} files, {:.0f} samples\n", files, samples);
  fmt::print("{:<18}{:>12}{:>12}{:>12}{:>12}{:>14}{:>8}\n", "decoder", "files right", "wrong", "rows right", "wrong",
             "samples/s", "ratio");
  for (const Score& score : scores) {
    fmt::print("{:<18}{:>12}{:>12}{:>12}{:>12}{:>14.0f}{:>8.2f}\n", score.reader.name, score.files.right,
               score.files.wrong, score.rows.right, score.rows.wrong, samples / score.time.count(),
               scores.front().time / score.time);
  }
}

int compare(const std::filesystem::path& folder) {
  std::string file = (folder / "truth.tsv").string();
  try {
    const std::vector<Truth> truths = parse_truth(read_file(file));
    std::vector<Score> scores;
    for (const Reader& reader : readers()) scores.push_back({reader, {}, {}, {}});
    double samples = 0;
    for (const Truth& truth : truths) {
      file = (folder / truth.file).string();
      const Scans capture = read_capture(file).scans();
      for (const Scan& row : capture) samples += static_cast<double>(row.size());
      for (Score& score : scores) score.add(capture, truth.numbers);
    }
    print(scores, truths.size(), samples);
    return 0;
  } catch (const FileError& error) {
    std::cerr << "eanupc_bench: " << error.message(file) << '\n';
  } catch (const std::exception& error) {
    std::cerr << "eanupc_bench: " << file << ": " << error.what() << '\n';
  }
  return 2;
}

}  // namespace
}  // namespace eanupc

int main(int count, char** arguments) {
  if (count == 2 && *arguments[1] != '\0') return eanupc::compare(arguments[1]);
  std::cerr << "usage: make bench PHOTOS=FOLDER, where the folder has a truth.tsv\n";
  return 2;
}
