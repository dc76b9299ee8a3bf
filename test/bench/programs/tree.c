/* A binary search tree of structs, walked by recursion; and a linked list. */
#include "common.h"

typedef struct Node { struct Node *left, *right, *next; int key; } Node;
static Node pool[300], *root, *list;
static unsigned used;

static void insert(int key)
{
    Node **link = &root;
    while (*link) link = key < (*link)->key ? &(*link)->left : &(*link)->right;
    *link = &pool[used++];
    (*link)->key = key;
}

static unsigned char height(const Node *node)
{
    unsigned char left, right;
    if (!node) return 0;
    left = height(node->left);
    right = height(node->right);
    return 1 + (left > right ? left : right);
}

static void flatten(Node *node)
{
    if (!node) return;
    flatten(node->right);
    node->next = list;
    list = node;
    flatten(node->left);
}

int main(void)
{
    unsigned total = 0;
    unsigned char round;
    const Node *node;
    random_state = seed;
    while (used < 300) insert(next_random() * 7 - (int)used);
    for (round = 0; round < 5; ++round) {
        list = 0;
        flatten(root);
        total += height(root);
        for (node = list; node; node = node->next) total = total * 3 + node->key;
    }
    return digest(&total, sizeof total);
}
