// Times one job in an installed Stim, on one thread, and prints its best nanoseconds a call.
// CliffordGen.Benchmarks starts it with the same inputs that it times itself.
//
//   stim_times frames CIRCUIT COUNT     stim_times then TABLEAU TABLEAU     stim_times check TABLEAU
//   stim_times shot CIRCUIT             stim_times inverse TABLEAU          stim_times random QUBITS
//   stim_times conjugate TABLEAU PAULI
//
// A tableau file has the images of X0, X1, ... and then of Z0, Z1, ..., one to a line.
#include <algorithm>
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>

#include "stim.h"

namespace {

constexpr size_t Width = 256;
using Clock = std::chrono::steady_clock;

std::string read_file(const char *path) {
    std::stringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}

stim::Tableau<Width> read_tableau(const char *path) {
    std::vector<stim::PauliString<Width>> images;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) {
        images.push_back(stim::PauliString<Width>::from_str(line));
    }
    size_t qubits = images.size() / 2;
    stim::Tableau<Width> tableau(qubits);
    for (size_t qubit = 0; qubit < qubits; qubit++) {
        tableau.xs[qubit] = images[qubit];
        tableau.zs[qubit] = images[qubits + qubit];
    }
    return tableau;
}

// The same method as the C# side: batches of at least a millisecond, for 0.4 s and at least five times.
template <typename Job>
double best_time(Job job) {
    double best = 1e300;
    auto end = Clock::now() + std::chrono::milliseconds(400);
    for (long calls = 1, batches = 0; batches < 5 || Clock::now() < end;) {
        auto start = Clock::now();
        for (long call = 0; call < calls; call++) {
            auto result = job();
            asm volatile("" : : "g"(&result) : "memory");
        }
        double elapsed = std::chrono::duration<double, std::nano>(Clock::now() - start).count();
        if (elapsed < 1e6) {
            calls *= 2;
        } else {
            best = std::min(best, elapsed / calls);
            batches++;
        }
    }
    return best;
}

double time_frames(const stim::Circuit &circuit, size_t count) {
    stim::FrameSimulator<Width> frames(circuit.compute_stats(), stim::FrameSimulatorMode::STORE_MEASUREMENTS_TO_MEMORY, count, std::mt19937_64(1));
    // CliffordGen randomizes nothing, so Stim is spared that work too.
    frames.guarantee_anticommutation_via_frame_randomization = false;
    return best_time([&] {
        frames.m_record.clear();
        frames.do_circuit(circuit);
        return 0;
    });
}

double time_shot(const stim::Circuit &circuit) {
    size_t qubits = circuit.count_qubits();
    return best_time([&] {
        stim::TableauSimulator<Width> simulator(std::mt19937_64(1), qubits);
        simulator.safe_do_circuit(circuit);
        return simulator.measurement_record.storage.size();
    });
}

double time_job(const std::string &job, char **arguments) {
    if (job == "frames" || job == "shot") {
        stim::Circuit circuit(read_file(arguments[0]));
        return job == "shot" ? time_shot(circuit) : time_frames(circuit, std::stoul(arguments[1]));
    }
    if (job == "random") {
        std::mt19937_64 random(1);
        size_t qubits = std::stoul(arguments[0]);
        return best_time([&] { return stim::Tableau<Width>::random(qubits, random); });
    }
    auto tableau = read_tableau(arguments[0]);
    if (job == "then") {
        auto next = read_tableau(arguments[1]);
        return best_time([&] { return tableau.then(next); });
    }
    if (job == "conjugate") {
        auto pauli = stim::PauliString<Width>::from_str(arguments[1]);
        return best_time([&] { return tableau(pauli); });
    }
    return job == "inverse" ? best_time([&] { return tableau.inverse(); }) : best_time([&] { return tableau.satisfies_invariants(); });
}

}  // namespace

int main(int count, char **arguments) {
    if (count < 3) {
        std::cerr << "usage: stim_times JOB ARGUMENTS\n";
        return 2;
    }
    std::cout << std::fixed << time_job(arguments[1], arguments + 2) << "\n";
}
