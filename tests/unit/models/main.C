// SPDX-License-Identifier: GPL-3.0-or-later

#include "error.H"
#include "serialMpiScope.H"

#include <gtest/gtest.h>

int main(int argc, char* argv[])
{
    testing::InitGoogleTest(&argc, argv);
    const Foam::mhd::serialMpiScope mpi;
    Foam::FatalError.throwExceptions();
    Foam::FatalIOError.throwExceptions();
    Foam::messageStream::level = 0;
    return RUN_ALL_TESTS();
}
