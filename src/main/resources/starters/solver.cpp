// Reads the jobs, and prints machine 1's order and then machine 2's, as job numbers from 1.
#include <algorithm>
#include <iostream>
#include <vector>

struct Job { int number; long long p1, p2, delay; };

int main(int, char** arguments) {
    [[maybe_unused]] double seconds = std::stod(arguments[1]);  // the limit on CPU time: compare it with std::clock()
    int count;
    std::cin >> count;
    std::vector<Job> jobs(count);
    for (int index = 0; index < count; index++) {
        jobs[index].number = index + 1;
        std::cin >> jobs[index].p1 >> jobs[index].p2 >> jobs[index].delay;
    }
    // This rule is naive: longest delay first, on both machines.
    std::stable_sort(jobs.begin(), jobs.end(), [](const Job& a, const Job& b) { return a.delay > b.delay; });
    // You may print a better answer whenever you find one: the last whole one counts. std::endl flushes it.
    for (int machine = 1; machine <= 2; machine++) {
        for (const Job& job : jobs) std::cout << job.number << ' ';
        std::cout << std::endl;
    }
}
