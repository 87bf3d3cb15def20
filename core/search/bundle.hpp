#pragma once

#include <vector>

namespace schedlab {

/// Tangent planes that lie above a concave function, each given by its slope and by its height over the
/// function at one point, the centre. Their lower envelope is a model of the function.
class Bundle {
 public:
  /// The move that makes the most of the model, less |move|² / (2 stride), and the gain that it promises.
  struct Proposal {
    std::vector<double> move;
    double gain = 0;
  };

  void add(std::vector<double> slope, double height);

  /// Moves the centre, where the function is now higher by `gain`.
  void recentre(const std::vector<double>& move, double gain);

  Proposal propose(double stride);

 private:
  struct Plane {
    std::vector<double> slope;
    double height = 0;
    /// Its share in the last move. The shares add up to 1.
    double share = 0;
    /// The product of its slope with that of each plane.
    std::vector<double> products{};
  };

  void append(Plane plane);
  Plane remove(int index);
  void makeRoom();
  void balance(double stride);

  std::vector<Plane> planes_;
};

double dot(const std::vector<double>& one, const std::vector<double>& other);

}  // namespace schedlab
