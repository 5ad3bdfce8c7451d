// The online judge's node class, under the name that KATA_NODE stands for.
class KATA_NODE {
 public:
  union {
    int val;
    int label;
  };
  std::vector<KATA_NODE*> neighbors;

  KATA_NODE() : val(0) {}
  KATA_NODE(int value) : val(value) {}
  KATA_NODE(int value, std::vector<KATA_NODE*> list) : val(value), neighbors(std::move(list)) {}
};
#undef KATA_NODE
