// Times BP+OSD, from the ldpc library, or Tesseract, on one thread: belief_peers bposd|tesseract MODEL.dem SHOTS.b8
//
// Each shot has its observables after its detectors. The output is the processor seconds for a shot and the number of failures.

#include <ctime>
#include <fstream>
#include <functional>
#include <iostream>
#include <iterator>

#include "osd.hpp"
#include "stim.h"
#include "tesseract.h"

using Bits = std::vector<uint8_t>;

static std::string read_file(const char *path) {
    std::ifstream file(path, std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

static void report(const stim::DetectorErrorModel &model, const std::string &shots, const std::function<Bits(Bits &)> &decode) {
    size_t detectors = model.count_detectors(), bits = detectors + model.count_observables();
    size_t width = (bits + 7) / 8, count = shots.size() / width, failures = 0;
    std::clock_t start = std::clock();
    for (size_t shot = 0; shot < count; shot++) {
        Bits syndrome, observables;
        for (size_t bit = 0; bit < bits; bit++) {
            (bit < detectors ? syndrome : observables).push_back((shots[shot * width + bit / 8] >> (bit % 8)) & 1);
        }
        failures += decode(syndrome) != observables;
    }
    std::cout << double(std::clock() - start) / CLOCKS_PER_SEC / count << " " << failures << "\n";
}

// 100 iterations of min-sum at 0.625, and a combination sweep of order 7.
static void time_bposd(const stim::DetectorErrorModel &model, const std::string &shots) {
    std::vector<double> chances;
    std::vector<std::vector<stim::DemTarget>> columns;
    model.iter_flatten_error_instructions([&](const stim::DemInstruction &error) {
        chances.push_back(error.arg_data[0]);
        columns.emplace_back(error.target_data.begin(), error.target_data.end());
    });
    ldpc::bp::BpSparse checks(model.count_detectors(), columns.size());
    for (size_t column = 0; column < columns.size(); column++) {
        for (stim::DemTarget target : columns[column]) {
            if (target.is_relative_detector_id()) {
                checks.insert_entry(target.val(), column);
            }
        }
    }
    ldpc::bp::BpDecoder beliefs(checks, chances, 100, ldpc::bp::MINIMUM_SUM, ldpc::bp::PARALLEL, 0.625);
    ldpc::osd::OsdDecoder ordered(checks, ldpc::osd::COMBINATION_SWEEP, 7, chances);
    report(model, shots, [&](Bits &syndrome) {
        beliefs.decode(syndrome);
        const Bits &errors = beliefs.converge ? beliefs.decoding : ordered.decode(syndrome, beliefs.log_prob_ratios);
        Bits flips(model.count_observables());
        for (size_t column = 0; column < columns.size(); column++) {
            for (size_t at = 0; errors[column] && at < columns[column].size(); at++) {
                if (columns[column][at].is_observable_id()) {
                    flips[columns[column][at].val()] ^= 1;
                }
            }
        }
        return flips;
    });
}

// A beam of 15, climbing, and 16 orders of the detectors.
static void time_tesseract(const stim::DetectorErrorModel &model, const std::string &shots) {
    tesseract_decoder::TesseractConfig config;
    config.dem = model;
    config.det_beam = 15;
    config.beam_climbing = true;
    config.det_orders = tesseract_decoder::build_det_orders(model, 16);
    tesseract_decoder::TesseractDecoder decoder(config);
    report(model, shots, [&](Bits &syndrome) {
        std::vector<uint64_t> fired;
        for (size_t detector = 0; detector < syndrome.size(); detector++) {
            if (syndrome[detector]) {
                fired.push_back(detector);
            }
        }
        Bits flips(model.count_observables());
        for (int observable : decoder.decode(fired)) {
            flips[observable] = 1;
        }
        return flips;
    });
}

int main(int count, char **arguments) {
    if (count != 4) {
        std::cerr << "Usage: belief_peers bposd|tesseract MODEL.dem SHOTS.b8\n";
        return 2;
    }
    stim::DetectorErrorModel model(read_file(arguments[2]));
    (std::string(arguments[1]) == "bposd" ? time_bposd : time_tesseract)(model, read_file(arguments[3]));
}
