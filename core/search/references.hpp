#pragma once

/// The sources of the classic sequencing methods, by first author.
namespace schedlab::references {

constexpr const char* kJohnson =
    "S. M. Johnson, “Optimal two- and three-stage production schedules with setup times included”, Naval Research Logistics Quarterly 1 (1954), 61–68";
constexpr const char* kPalmer =
    "D. S. Palmer, “Sequencing jobs through a multi-stage process in the minimum total time: a quick method of obtaining a near optimum”, Operational Research Quarterly 16 (1965), 101–107";
constexpr const char* kGupta =
    "J. N. D. Gupta, “A functional heuristic algorithm for the flowshop scheduling problem”, Operational Research Quarterly 22 (1971), 39–47";
constexpr const char* kCampbell =
    "H. G. Campbell, R. A. Dudek and M. L. Smith, “A heuristic algorithm for the n job, m machine sequencing problem”, Management Science 16 (1970), B630–B637";
constexpr const char* kDannenbring =
    "D. G. Dannenbring, “An evaluation of flow shop sequencing heuristics”, Management Science 23 (1977), 1174–1182";
constexpr const char* kNawaz =
    "M. Nawaz, E. E. Enscore and I. Ham, “A heuristic algorithm for the m-machine, n-job flow-shop sequencing problem”, Omega 11 (1983), 91–95";
constexpr const char* kPotts =
    "C. N. Potts, “An adaptive branching rule for the permutation flow-shop problem”, European Journal of Operational Research 5 (1980), 19–25";
constexpr const char* kSmith =
    "W. E. Smith, “Various optimizers for single-stage production”, Naval Research Logistics Quarterly 3 (1956), 59–66";
constexpr const char* kJackson =
    "J. R. Jackson, “Scheduling a production line to minimize maximum tardiness”, Research Report 43, Management Science Research Project, University of California, Los Angeles (1955)";
constexpr const char* kTang =
    "Tang Dan and Huang Jian, “Research of heuristic algorithm for flow shop” (2013, in Chinese), doi:10.3969/j.issn.1001-0548.2013.06.021";
constexpr const char* kWang =
    "Wang Xueru, Bai Xuelian, Wang Jibo and Yin Na, “Flow shop scheduling problem with truncated learning effects” (in Chinese)";
constexpr const char* kHu =
    "Hu Jinchang, Wu Yaohua, Wu Yingying and Yang Dong, “Batch scheduling with learning effect on single-machine to minimize the total tardiness” (in Chinese)";
constexpr const char* kYang =
    "Yang Mingming, Zhang Shujuan and Han Xiangling, “Single-machine scheduling problems with learning effects in intermittent batch production”, Journal of Chongqing Normal University (Natural Science), 2011, no. 3, 4–9 (in Chinese)";
constexpr const char* kYu =
    "Yu Ying, Deng Congzheng and Zeng Chunhua, “A scheduling problem with setup times and common due date in a single machine” (2015, in Chinese)";

}  // namespace schedlab::references
