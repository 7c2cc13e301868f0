// Vitest's global set-up: ends the test command by saying what it did not run.

function leftOut({ npm_lifecycle_event: script, SQL_CACHE_TEST_MYSQL_VERSION: version }) {
  const server = version && (/mariadb/i.test(version) ? 'MariaDB' : 'MySQL')
  const servers = ['MariaDB', 'MySQL'].filter((name) => name !== server).join(' and ')
  return [
    `${servers}: name a server in SQL_CACHE_TEST_MYSQL, such as mysql://root@127.0.0.1:3306`,
    ...(script === 'test' ? ['The slowest files, such as those that install the package: pnpm test:all'] : []),
    'Other versions of Node and the peers: pnpm test:versions',
  ]
}

export default function setup() {
  if (!['test', 'test:all'].includes(process.env.npm_lifecycle_event)) return
  return () => console.log(['Lanes left out (.ci/run runs them all):', ...leftOut(process.env)].join('\n  '))
}
