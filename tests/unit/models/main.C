// SPDX-License-Identifier: GPL-3.0-or-later

#include "error.H"
#include "serialMpiScope.H"

#include <gtest/gtest.h>

#include <iostream>
#include <sstream>

int main(int argc, char* argv[])
{
    testing::InitGoogleTest(&argc, argv);
    const Foam::mhd::serialMpiScope mpi;
    Foam::FatalError.throwExceptions();
    Foam::FatalIOError.throwExceptions();

    // OpenFOAM's log is set aside. Its level must stay up, or Foundation exits
    // where it should throw.
    std::ostringstream log;
    std::streambuf* screen = std::cout.rdbuf(log.rdbuf());
    const int status = RUN_ALL_TESTS();
    std::cout.rdbuf(screen);
    return status;
}
