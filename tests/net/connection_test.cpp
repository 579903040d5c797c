#include "net/connection.hpp"

#include <gtest/gtest.h>
#include <sys/socket.h>

#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>

namespace lcdctl::net {
namespace {

// Echoes each line. For "change" it first queues a save, which notes what the client has by then.
class Connections : public testing::Test, public Front {
 protected:
  class Echo : public Session {
   public:
    explicit Echo(Connections& test, Peer& peer) : test_(test), peer_(peer) {}

    void take(std::string_view line) override {
      if (line == "change") {
        boost::asio::post(test_.io_, [this] { test_.seen_at_save_ = test_.received(); });
      }
      peer_.send(line);
    }
    void refuse_long_line() override {}

   private:
    Connections& test_;
    Peer& peer_;
  };

  void SetUp() override {
    std::array<int, 2> ends{};
    ASSERT_EQ(socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()), 0);
    client_ = Descriptor(ends[0]);
    connection_ = std::make_shared<Connection>(io_, Descriptor(ends[1]), *this, unread_,
                                               [](Connection& /*ended*/) {});
  }

  std::unique_ptr<Session> open(Peer& peer) override { return std::make_unique<Echo>(*this, peer); }
  std::string limit_line(std::string_view why) const override { return std::string(why); }

  void write(std::string_view lines) const {
    ASSERT_EQ(::send(client_.get(), lines.data(), lines.size(), 0), std::ssize(lines));
  }

  std::string received() const {
    std::string bytes(100, ' ');
    const ssize_t count = recv(client_.get(), bytes.data(), bytes.size(), MSG_DONTWAIT | MSG_PEEK);
    return bytes.substr(0, std::max<ssize_t>(count, 0));
  }

  void expect_saved_before(const std::string& all_replies) {
    io_.poll();
    EXPECT_EQ(seen_at_save_.find("change"), std::string::npos);
    EXPECT_EQ(received(), all_replies);
  }

  boost::asio::io_context io_;
  std::size_t unread_ = 0;
  Descriptor client_;
  std::shared_ptr<Connection> connection_;
  std::string seen_at_save_ = "change is not saved";
};

TEST_F(Connections, AReplyWaitsForWhatItsRequestQueued) {
  write("change\n");
  connection_->start();
  expect_saved_before("change\n");
}

TEST_F(Connections, ItAlsoWaitsBehindAnotherRequestsReply) {
  write("status\nchange\n");
  connection_->start();
  expect_saved_before("status\nchange\n");
}

TEST_F(Connections, ItAlsoWaitsBehindAnEvent) {
  write("change\n");
  connection_->start();
  connection_->send("event");
  expect_saved_before("event\nchange\n");
}

}  // namespace
}  // namespace lcdctl::net
